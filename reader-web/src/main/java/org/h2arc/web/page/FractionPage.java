package org.h2arc.web.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Literature.Point;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;
import org.jspecify.annotations.Nullable;

/** The atomic column and the molecular fraction. */
public final class FractionPage extends InterpretationPage {
  /** How much of the 21 cm profile to show to either side of the range integrated. */
  private static final double MARGIN_KMS = 100;

  private final Hydrogen hydrogen;

  FractionPage(Visit visit) {
    super(visit, "Molecular fraction", Stage.HYDROGEN, "hydrogen");
    hydrogen = Objects.requireNonNull(component.hydrogen());
  }

  public Hydrogen hydrogen() {
    return hydrogen;
  }

  public Table results() {
    return Results.table(visit, Results::isOfHydrogen);
  }

  public PageTable<Hydrogen.Estimate> estimates() {
    return new PageTable<>("estimates", hydrogen.estimates())
        .text("source", "Source", Hydrogen.Estimate::source)
        .number(
            "log_n_hi_min",
            ResultFormat.label(Quantities.ATOMIC_COLUMN),
            2,
            estimate -> estimate.logNHi().min())
        .shown(estimate -> Words.range(estimate.logNHi(), 2))
        .data("log_n_hi_max", estimate -> estimate.logNHi().max())
        .text("basis", "From", Hydrogen.Estimate::basis)
        .styled("prose");
  }

  /** Scaled to the range integrated, because the Galaxy's own emission would dwarf a cloud's. */
  public @Nullable Plot emission() {
    Hydrogen.Emission emission = hydrogen.emission();
    if (emission == null) {
      return null;
    }
    Interval range = emission.rangeLsrKms();
    double[] velocityKms = emission.lsrVelocityKms().toDoubles();
    double[] brightnessK = emission.brightnessK().toDoubles();
    double[] integrated =
        IntStream.range(0, velocityKms.length)
            .mapToDouble(i -> range.contains(velocityKms[i]) ? brightnessK[i] : 0)
            .toArray();
    Plot plot =
        new Plot(
            Text.of("*v*_{LSR} [km s^{−1}]"),
            Scale.between(range.min() - MARGIN_KMS, range.max() + MARGIN_KMS),
            Text.of("*T*_{B} [K]"),
            Scale.around(integrated).widened(0.3));
    plot.span(range.min(), range.max(), "continuum", "");
    plot.key("area continuum", Text.of("integrated"));
    plot.horizontal(0, "guide");
    plot.steps(velocityKms, brightnessK, "data");
    return plot;
  }

  /** The total that the fraction takes. */
  public Text total() {
    return visit
        .summary()
        .result(component.name(), hydrogen().h2Model(), Quantities.TOTAL_COLUMN)
        .map(result -> Results.value(visit.summary(), result))
        .orElse(Text.EMPTY);
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, Results::isOfHydrogen);
  }

  @Override
  List<Tabular> tables() {
    return List.of(
        Results.rows(visit, Results::isOfHydrogen),
        estimates(),
        new PageTable<>("literature", hydrogen.literature().points())
            .data("population", Point::population)
            .data("sightline", Point::sightline)
            .data("log_n_h", Point::logNH)
            .data("log_fraction", Point::logFraction)
            .data("upper_limit", Point::upperLimit)
            .data("reference", Point::reference),
        settings());
  }

  @Override
  void describe(Json json) {
    json.put("log_n_h2", hydrogen.logNH2())
        .put("h2_model", hydrogen.h2Model())
        .put("h2_status", hydrogen.h2Status());
    Hydrogen.Emission emission = hydrogen.emission();
    json.put(
        "emission",
        emission == null
            ? null
            : new Json()
                .put("survey", emission.survey())
                .put("lsr_velocity_kms", emission.lsrVelocityKms())
                .put("brightness_K", emission.brightnessK()));
  }
}
