package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Marker;
import org.h2arc.artifacts.plot.Marker.Symbol;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.LineList.Level;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;

/** Figure 3: column density over statistical weight against energy, level by level. */
public final class ExcitationFigure implements Figure {

  private static final Pen BOLTZMANN = Pen.solid(Palette.BLACK, 0.8);
  private static final Marker MEASURED = Marker.filled(Symbol.CIRCLE, 3.6, Palette.GREEN);

  private record Population(Level level, Result column) {

    /** The median, or the limit. */
    double value() {
      return switch (column.status()) {
        case UPPER_LIMIT -> perState(column.value().p95());
        case LOWER_LIMIT -> perState(column.value().p16());
        default -> perState(column.value().median());
      };
    }

    double low() {
      return isMeasured() ? perState(column.value().p16()) : Double.NaN;
    }

    double high() {
      return isMeasured() ? perState(column.value().p84()) : Double.NaN;
    }

    boolean isMeasured() {
      return column.status() == Status.MEASURED;
    }

    private double perState(double logN) {
      return logN - StrictMath.log10(level.weight());
    }
  }

  private final Subject subject;
  private final Model model;
  private final List<Population> populations;

  public ExcitationFigure(Subject subject) {
    this.subject = subject;
    this.model =
        subject.summary().modelsByPreference().stream()
            .filter(m -> !populations(subject, m).isEmpty())
            .findFirst()
            .orElseThrow();
    this.populations = populations(subject, model);
  }

  public static boolean hasColumns(Subject subject) {
    return Model.byPreference().stream().anyMatch(model -> !populations(subject, model).isEmpty());
  }

  @Override
  public boolean isWide() {
    return false;
  }

  @Override
  public Text caption() {
    return Text.of(
        "Excitation diagram of %s: each level's column density over its statistical weight,"
            + " against its energy. Bars span 68 % and arrows are limits. The columns are the %s ones%s.%s",
        subject.name(),
        subject.enters(Cloud.Entry.COLUMNS) ? "published" : "fitted",
        model == Model.PUBLISHED
            ? Text.EMPTY
            : Text.of(" for %s *b*", model == Model.SAME ? "one shared" : model.label()),
        temperature().isPresent()
            ? Text.of(
                " The line has the slope of *T*_{01}; levels above it need a higher temperature.")
            : Text.EMPTY);
  }

  @Override
  public Sheet draw() {
    double highestK = Math.max(500, populations.get(populations.size() - 1).level().energyK());
    Scale energy = Scale.of(-0.06 * highestK, 1.08 * highestK, Text.of("*E*(*J*)/*k* [K]"));
    DoubleStream values =
        populations.stream().flatMapToDouble(p -> DoubleStream.of(p.value(), p.low(), p.high()));
    Sheet sheet = new Sheet(subject.stamp(), Sheet.COLUMN_WIDTH);
    Legend legend = new Legend().symbol(ResultFormat.label(model), MEASURED);
    temperature()
        .ifPresent(
            t ->
                legend.line(
                    Text.of(
                        "*T*_{01} = %s K",
                        ResultFormat.valueWithoutDagger(
                            t, Caveats.of(subject.summary()).beside(t))),
                    BOLTZMANN));
    sheet.legend(legend);
    sheet.take(Sheet.HEADING_ROOM);
    Panel panel =
        sheet.panel(
            sheet.take(165),
            energy,
            Scale.around(values, 0.12, 2, Text.of("log *N*(*J*)/*g*(*J*) [cm^{−2}]")));
    sheet.take(Sheet.AXIS_ROOM);
    panel.upperAxis(
        Text.of("*J* ="),
        populations.stream().map(p -> p.level().energyK()).toList(),
        populations.stream().map(p -> Text.of("%s", p.level().j())).toList());
    panel.line(
        Stream.of(energy.min(), energy.max()).map(e -> new Point(e, boltzmann(e))).toList(),
        BOLTZMANN);
    for (Population population : populations) {
      double x = population.level().energyK();
      panel.line(
          List.of(new Point(x, population.low()), new Point(x, population.high())),
          Pen.solid(Palette.GREEN, 0.9));
      panel.symbols(
          List.of(new Point(x, population.value())), marker(population.column().status()));
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    return DataTable.of(populations)
        .text("model", "Doppler model", p -> model.label())
        .integer("J", "rotational level", p -> p.level().j())
        .number("energy", Unit.KELVIN, "energy over Boltzmann's constant", p -> p.level().energyK())
        .integer("g", "statistical weight, with nuclear spin", p -> p.level().weight())
        .text("status", "how to read the numbers", p -> p.column().status().label())
        .number("logN_over_g", Unit.LOG_PER_CM2, "median, or the limit", Population::value)
        .number("p16", Unit.LOG_PER_CM2, "16th percentile", Population::low)
        .number("p84", Unit.LOG_PER_CM2, "84th percentile", Population::high)
        .number(
            "T01_line",
            Unit.LOG_PER_CM2,
            "the line at this energy",
            p -> boltzmann(p.level().energyK()));
  }

  private static Marker marker(Status status) {
    return switch (status) {
      case UPPER_LIMIT -> Marker.filled(Symbol.ARROW_DOWN, 5.5, Palette.GREEN);
      case LOWER_LIMIT -> Marker.filled(Symbol.ARROW_UP, 5.5, Palette.GREEN);
      default -> MEASURED;
    };
  }

  /** Through J = 0 with the slope of the median T01; NaN where there is none. */
  private double boltzmann(double energyK) {
    return temperature()
        .map(t -> populations.get(0).value() - energyK / (t.value().median() * StrictMath.log(10)))
        .orElse(Double.NaN);
  }

  private Optional<Result> temperature() {
    return subject
        .result(model, Quantities.temperature(1))
        .filter(t -> t.status() == Status.MEASURED && Double.isFinite(t.value().median()));
  }

  private static List<Population> populations(Subject subject, Model model) {
    List<Population> populations = new ArrayList<>();
    for (Level level : subject.sightline().lines().levels()) {
      subject
          .result(model, Quantities.levelColumn(level.j()))
          .map(column -> new Population(level, column))
          .filter(population -> Double.isFinite(population.value()))
          .ifPresent(populations::add);
    }
    return populations;
  }
}
