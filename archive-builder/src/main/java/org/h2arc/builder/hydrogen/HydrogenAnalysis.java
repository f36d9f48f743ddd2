package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.published.ColumnError;
import org.h2arc.builder.recipe.ColumnSet;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Hydrogen.Estimate;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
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

  /** Where the prior of a fitted N(HI) starts. */
  private static final double LEAST_LOG_N_HI = 16;

  private final HydrogenSettings settings;
  private final TotalColumn molecular;
  private final Result total;
  private final List<Result> fitted;
  private final List<Estimate> estimates = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private Hydrogen.@Nullable Emission emission;
  private boolean simulated;

  private HydrogenAnalysis(HydrogenSettings settings, TotalColumn total, List<Result> fitted) {
    this.fitted = fitted;
    this.settings = settings;
    this.total = total.row();
    this.molecular = total;
  }

  public static Outcome of(HydrogenSettings settings, TotalColumn total) {
    return of(settings, total, null, List.of());
  }

  /**
   * With what else the sightline knows.
   *
   * @param lsrCorrectionKms LSR less heliocentric velocity, for a profile that is heliocentric
   * @param fitted the component's results from the profile fit, among which may be H I and O I
   */
  @API(status = API.Status.INTERNAL)
  public static Outcome of(
      HydrogenSettings settings,
      TotalColumn total,
      @Nullable Double lsrCorrectionKms,
      List<Result> fitted) {
    return new HydrogenAnalysis(settings, total, fitted).analyse(lsrCorrectionKms);
  }

  private Outcome analyse(@Nullable Double lsrCorrectionKms) {
    Optional.ofNullable(settings.emission())
        .ifPresent(source -> integrate(source, lsrCorrectionKms));
    Optional.ofNullable(settings.oxygen()).ifPresent(this::addOxygen);
    Optional.ofNullable(settings.given())
        .ifPresent(logN -> add(new Estimate(Hydrogen.Source.GIVEN, logN, "the recipe")));
    fitted(Quantities.ATOMIC_COLUMN).ifPresent(this::addWings);
    Interval logNHi = combine();
    if (estimates.isEmpty()) {
      List<Result> rows =
          List.of(
              row(Quantities.ATOMIC_COLUMN, Status.NOT_MEASURED, Percentiles.NONE),
              row(Quantities.MOLECULAR_FRACTION, Status.NOT_MEASURED, Percentiles.NONE));
      return new Outcome(null, rows, notices, simulated);
    }
    Result atomic = atomic(logNHi);
    return atomic.status() == Status.MEASURED && total.status() == Status.MEASURED
        ? fromPosteriors(atomic)
        : fromEnds(atomic);
  }

  /**
   * The only estimate, or the one adopted, keeps its errors. Several give the range that they span.
   */
  private Result atomic(Interval logNHi) {
    boolean hasWings = estimates.stream().anyMatch(e -> e.source() == Hydrogen.Source.FITTED);
    ColumnSet.Level measured = settings.measured();
    if (measured != null && (!hasWings || settings.adopted() != null)) {
      return row(Quantities.ATOMIC_COLUMN, Status.MEASURED, ColumnError.percentiles(measured));
    }
    return fitted(Quantities.ATOMIC_COLUMN)
        .filter(wings -> wings.status() == Status.MEASURED && estimates.size() == 1)
        .orElse(row(Quantities.ATOMIC_COLUMN, Status.RANGE, Percentiles.range(logNHi)));
  }

  private Optional<Result> fitted(String quantity) {
    return fitted.stream().filter(result -> result.quantity().equals(quantity)).findFirst();
  }

  /** A limit counts only for want of any estimate, whose span it would otherwise stretch. */
  private void addWings(Result wings) {
    if (wings.status() == Status.MEASURED) {
      add(
          new Estimate(
              Hydrogen.Source.FITTED,
              central(wings.value()),
              "the damping wings of the Lyman lines"));
    } else if (wings.status() == Status.UPPER_LIMIT && estimates.isEmpty()) {
      add(
          new Estimate(
              Hydrogen.Source.FITTED,
              new Interval(LEAST_LOG_N_HI, wings.value().p95()),
              "the limit on the damping wings of the Lyman lines; the lower end is the prior's"));
    }
  }

  private void addOxygen(HydrogenSettings.Oxygen oxygen) {
    Result column = fitted(Quantities.OXYGEN_COLUMN).orElse(null);
    if (!oxygen.isFitted()) {
      add(AtomicEstimates.fromOxygen(oxygen));
    } else if (column == null || column.status() != Status.MEASURED) {
      warn(
          NoticeCode.NO_OXYGEN,
          Quantities.ATOMIC_COLUMN,
          "The fit gives O I no more than a limit, so it gives no N(HI). Give log_n_oi, or another estimate.");
    } else {
      add(
          AtomicEstimates.fromOxygen(
              new HydrogenSettings.Oxygen(
                  central(column.value()), oxygen.metallicity(), oxygen.solarAbundance())));
      // The concern is what lets N(HI) inherit the caveats of O I.
      notices.add(
          NoticeCode.ATOMIC_BASIS
              .notice(total.component(), "That N(O I) is the 68 % interval of the profile fit.")
              .withConcerns(List.of(new Notice.Concern(column.quantity(), Model.FITTED))));
    }
  }

  private void integrate(HydrogenSettings.Emission source, @Nullable Double lsrCorrectionKms) {
    EmissionFile file = EmissionFile.read(source, lsrCorrectionKms);
    EmissionProfile profile = file.profile();
    notices.addAll(file.notices(total.component(), source.rangeLsrKms()));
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
                    NoticeCode.NO_EMISSION,
                    Quantities.ATOMIC_COLUMN,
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

  /** Both columns have a median and errors, so f(H2) and N(H) have too. */
  private Outcome fromPosteriors(Result atomic) {
    nameTotal("and N(HI), with their errors as independent. It leaves out ionised hydrogen.");
    Percentiles logNH = Propagation.of(atomic.value(), total.value(), MolecularFraction::logTotal);
    Percentiles fraction = Propagation.of(atomic.value(), total.value(), MolecularFraction::of);
    return outcome(
        central(logNH),
        central(fraction),
        List.of(
            atomic,
            row(Quantities.HYDROGEN_COLUMN, Status.MEASURED, logNH),
            row(Quantities.MOLECULAR_FRACTION, Status.MEASURED, fraction)));
  }

  /** As in the paper, at the two ends of N(HI). */
  private Outcome fromEnds(Result atomic) {
    Interval logNHi = central(atomic.value());
    Interval logNH2 = molecular.ends();
    if (total.status() != Status.NOT_MEASURED) {
      nameTotal(
          "at the two ends of N(HI). It leaves out the error of N(H2), and ionised hydrogen.");
    }
    checkMolecularError(logNHi);
    Interval logNH =
        new Interval(
            MolecularFraction.logTotal(logNHi.min(), logNH2.min()),
            MolecularFraction.logTotal(logNHi.max(), logNH2.max()));
    Interval fraction =
        new Interval(
            MolecularFraction.of(logNHi.max(), logNH2.min()),
            MolecularFraction.of(logNHi.min(), logNH2.max()));
    return outcome(
        logNH,
        fraction,
        List.of(
            atomic,
            followingTotal(Quantities.HYDROGEN_COLUMN, logNH),
            followingTotal(Quantities.MOLECULAR_FRACTION, fraction)));
  }

  /** The first row is N(HI). */
  private Outcome outcome(Interval logNH, Interval fraction, List<Result> rows) {
    Hydrogen hydrogen =
        new Hydrogen(
            estimates,
            central(rows.get(0).value()),
            molecular.logN(),
            total.model(),
            total.status(),
            logNH,
            fraction,
            emission,
            Populations.read(settings.populations()));
    return new Outcome(
        hydrogen, rows.stream().filter(row -> !fitted.contains(row)).toList(), notices, simulated);
  }

  /** The note's concern is what lets f(H2) inherit the caveats of the right total. */
  private void nameTotal(String how) {
    String text =
        "f(H2) takes log N(H2) = %s (%s, %s) %s"
            .formatted(
                RangeText.fixed(molecular.ends(), 2),
                total.model().label(),
                total.status() == Status.MEASURED ? "median" : total.status().label(),
                how);
    notices.add(
        NoticeCode.FRACTION_BASIS
            .notice(total.component(), text)
            .withConcerns(List.of(new Notice.Concern(total.quantity(), total.model()))));
  }

  /** The paper's range for f(H2) is fair only while N(HI) is the less certain column. */
  private void checkMolecularError(Interval logNHi) {
    Interval logNH2 = central(total.value());
    if (total.status() == Status.MEASURED && logNH2.length() > logNHi.length()) {
      warn(
          NoticeCode.FRACTION_TOO_NARROW,
          Quantities.MOLECULAR_FRACTION,
          ("The range of f(H2) covers only that of N(HI), and N(H2) is less certain. With"
                  + " its 68 %% interval, f(H2) spans %s to %s.")
              .formatted(
                  Numbers.significant(MolecularFraction.of(logNHi.max(), logNH2.min()), 2),
                  Numbers.significant(MolecularFraction.of(logNHi.min(), logNH2.max()), 2)));
    }
  }

  private static Interval central(Percentiles value) {
    return new Interval(value.p16(), value.p84());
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
    notices.add(NoticeCode.ATOMIC_BASIS.notice(total.component(), text));
  }

  private void warn(NoticeCode code, String quantity, String text) {
    notices.add(code.notice(total.component(), text).about(List.of(quantity)));
  }
}
