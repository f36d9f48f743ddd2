package org.h2arc.web.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.table.RobustnessTables;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Shift;
import org.h2arc.store.model.Status;
import org.h2arc.web.data.RobustnessRows;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;

/** The sightline under each choice that a referee would question. */
public final class RobustnessPage extends Page {
  /** As many as can be labelled; the tables have the rest. */
  private static final int MOST_BARS = 12;

  private final Robustness robustness;

  RobustnessPage(Visit visit) {
    super(visit);
    robustness = Robustness.of(visit.sightline());
  }

  @Override
  public Text title() {
    return Text.of("Robustness of %s", visit.summary().name());
  }

  public RobustnessTables results() {
    return new RobustnessTables(robustness);
  }

  /** One for each cloud that has a total. */
  public List<Plot> totals() {
    return shown().stream()
        .filter(result -> result.quantity().equals(Quantities.TOTAL_COLUMN))
        .map(this::plot)
        .toList();
  }

  @Override
  List<Result> shown() {
    return Robustness.headlines(visit.summary());
  }

  @Override
  List<Tabular> tables() {
    return List.of(RobustnessRows.of(List.of(robustness)));
  }

  private Plot plot(Result total) {
    List<Shift> shifts =
        robustness.shifts().stream()
            .filter(
                s ->
                    s.after().component().equals(total.component())
                        && s.after().quantity().equals(total.quantity()))
            .filter(shift -> Double.isFinite(shift.size()))
            .sorted(Comparator.comparingDouble(shift -> -Math.abs(shift.size())))
            .limit(MOST_BARS)
            .toList();
    double reach =
        1.6
            * DoubleStream.concat(
                    DoubleStream.of(0.01, below(total), above(total)),
                    shifts.stream()
                        .mapToDouble(
                            s -> Math.abs(s.size()) + Math.max(below(s.after()), above(s.after()))))
                .max()
                .orElseThrow();
    Text label =
        Text.of(
            "Shift in %s of %s [dex]", ResultFormat.symbol(total.quantity()), total.component());
    Plot plot =
        new Plot(
            label,
            Scale.between(-reach, reach),
            Text.EMPTY,
            Scale.between(0.4 - Math.max(1, shifts.size()), 0.9));
    plot.span(-below(total), above(total), "continuum", "");
    plot.vertical(0, "continuum");
    plot.key("line continuum", Text.of("the result, with its statistical error"));
    for (int i = 0; i < shifts.size(); i++) {
      Shift shift = shifts.get(i);
      plot.stroke(
          shift.size() - below(shift.after()), -i, shift.size() + above(shift.after()), -i, "ink");
      plot.mark(shift.size(), -i, "", "ink", shift.variation().description(), null);
      plot.mark(shift.size(), 0.1 - i, shift.variation().description(), "above ink", "", null);
    }
    return plot;
  }

  private static double below(Result result) {
    return result.status() == Status.MEASURED ? result.value().median() - result.value().p16() : 0;
  }

  private static double above(Result result) {
    return result.status() == Status.MEASURED ? result.value().p84() - result.value().median() : 0;
  }
}
