package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Hydrogen.Estimate;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** N(HI), N(H) and the molecular fraction of one component. */
public final class HydrogenAnalysis {
  /**
   * What the stage found.
   *
   * @param hydrogen null if the only estimate was a 21 cm profile with no emission
   * @param simulated whether the 21 cm profile says that it is
   */
  public record Outcome(
      @Nullable Hydrogen hydrogen, List<Result> results, List<Notice> notices, boolean simulated) {}

  private final HydrogenSettings settings;
  private final Result total;
  private final double logNH2;
  private final List<Estimate> estimates = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private Hydrogen.@Nullable Emission emission;
  private boolean simulated;

  private HydrogenAnalysis(HydrogenSettings settings, TotalColumn total) {
    this.settings = settings;
    this.total = total.row();
    this.logNH2 = total.logN();
  }

  public static Outcome of(HydrogenSettings settings, TotalColumn total) {
    return new HydrogenAnalysis(settings, total).analyse();
  }

  private Outcome analyse() {
    Optional.ofNullable(settings.emission()).ifPresent(this::integrate);
    Optional.ofNullable(settings.oxygen()).map(AtomicEstimates::fromOxygen).ifPresent(this::add);
    Optional.ofNullable(settings.given())
        .ifPresent(logN -> add(new Estimate(Hydrogen.Source.GIVEN, logN, "the recipe")));
    Interval logNHi = combine();
    if (estimates.isEmpty()) {
      List<Result> rows =
          List.of(
              row(Quantities.ATOMIC_COLUMN, Status.NOT_MEASURED, Percentiles.NONE),
              row(Quantities.MOLECULAR_FRACTION, Status.NOT_MEASURED, Percentiles.NONE));
      return new Outcome(null, rows, notices, simulated);
    }
    Hydrogen hydrogen = withMolecules(logNHi);
    checkMolecularError(logNHi);
    return new Outcome(hydrogen, results(hydrogen), notices, simulated);
  }

  private void integrate(HydrogenSettings.Emission source) {
    EmissionProfile profile = EmissionFile.read(source.profile(), source.survey());
    simulated = profile.isSimulated();
    emission =
        new Hydrogen.Emission(
            profile.survey(),
            NumericArray.float64(profile.velocityKms()),
            NumericArray.float64(profile.brightnessK()),
            source.rangeLsrKms());
    double limit = AtomicEstimates.DETECTION_SIGMAS * profile.columnError(source.rangeLsrKms());
    AtomicEstimates.fromEmission(profile, source)
        .ifPresentOrElse(
            this::add,
            () ->
                warn(
                    ("The 21 cm profile shows no emission from %s km/s (three standard"
                            + " errors are %s cm^-2), so it gives no N(HI). Check lsr_range.")
                        .formatted(
                            AtomicEstimates.describe(source.rangeLsrKms()),
                            Numbers.significant(limit, 2))));
  }

  private void add(Estimate estimate) {
    estimates.add(estimate);
    assume(
        "log N(HI) = " + RangeText.fixed(estimate.logNHi(), 2) + " from " + estimate.basis() + ".");
  }

  private Interval combine() {
    Interval span = AtomicEstimates.span(estimates);
    if (estimates.size() > 1) {
      assume("Together the estimates span log N(HI) = " + RangeText.fixed(span, 2) + ".");
    }
    Interval adopted = settings.adopted();
    if (adopted == null) {
      return span;
    }
    estimates.add(new Estimate(Hydrogen.Source.GIVEN, adopted, "the range that the recipe adopts"));
    assume(
        "The recipe adopts log N(HI) = " + RangeText.fixed(adopted, 2) + " for all that follows.");
    return adopted;
  }

  private Hydrogen withMolecules(Interval logNHi) {
    if (total.status() != Status.NOT_MEASURED) {
      assume(
          ("f(H2) takes log N(H2) = %s (%s, %s) at the two ends of N(HI). It leaves out"
                  + " the error of N(H2), and ionised hydrogen.")
              .formatted(
                  Numbers.fixed(logNH2, 2),
                  total.model().label(),
                  total.status() == Status.MEASURED ? "median" : total.status().label()));
    }
    return new Hydrogen(
        estimates,
        logNHi,
        logNH2,
        total.model(),
        total.status(),
        new Interval(
            MolecularFraction.logTotal(logNHi.min(), logNH2),
            MolecularFraction.logTotal(logNHi.max(), logNH2)),
        new Interval(
            MolecularFraction.of(logNHi.max(), logNH2), MolecularFraction.of(logNHi.min(), logNH2)),
        emission,
        Populations.read(settings.populations()));
  }

  /** The paper's range for f(H2) is fair only while N(HI) is the less certain column. */
  private void checkMolecularError(Interval logNHi) {
    Percentiles molecular = total.value();
    if (total.status() == Status.MEASURED && molecular.p84() - molecular.p16() > logNHi.length()) {
      warn(
          ("The range of f(H2) covers only that of N(HI), and N(H2) is less certain. With"
                  + " its 68 %% interval, f(H2) spans %s to %s.")
              .formatted(
                  Numbers.significant(MolecularFraction.of(logNHi.max(), molecular.p16()), 2),
                  Numbers.significant(MolecularFraction.of(logNHi.min(), molecular.p84()), 2)));
    }
  }

  private List<Result> results(Hydrogen hydrogen) {
    return List.of(
        row(Quantities.ATOMIC_COLUMN, Status.RANGE, Percentiles.range(hydrogen.logNHi())),
        followingTotal(Quantities.HYDROGEN_COLUMN, hydrogen.logNH()),
        followingTotal(Quantities.MOLECULAR_FRACTION, hydrogen.fraction()));
  }

  /** N(H) and f(H2) both grow with N(H2), so a limit on it is a limit on them. */
  private Result followingTotal(String quantity, Interval range) {
    return switch (total.status()) {
      case MEASURED, RANGE -> row(quantity, Status.RANGE, Percentiles.range(range));
      case UPPER_LIMIT -> row(quantity, Status.UPPER_LIMIT, Percentiles.exactly(range.max()));
      case LOWER_LIMIT -> row(quantity, Status.LOWER_LIMIT, Percentiles.exactly(range.min()));
      case NOT_MEASURED -> row(quantity, Status.NOT_MEASURED, Percentiles.NONE);
    };
  }

  private Result row(String quantity, Status status, Percentiles value) {
    return new Result(total.component(), Model.COMBINED, quantity, status, value, false);
  }

  private void assume(String text) {
    notices.add(Notice.assumption(Stage.HYDROGEN, total.component(), text));
  }

  private void warn(String text) {
    notices.add(Notice.warning(Stage.HYDROGEN, total.component(), text));
  }
}
