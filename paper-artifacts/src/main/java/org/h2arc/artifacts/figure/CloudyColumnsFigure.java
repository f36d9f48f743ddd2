package org.h2arc.artifacts.figure;

import java.util.List;
import java.util.stream.DoubleStream;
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
import org.h2arc.artifacts.table.ColumnMatch;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.CloudyComparison.Prediction;
import org.h2arc.store.model.Model;
import org.h2arc.store.text.Numbers;

/** Each observed column against the Cloudy models' prediction, with the differences beneath. */
public final class CloudyColumnsFigure implements Figure {

  private static final Pen MEDIAN = Pen.solid(Palette.DARK_GREY, 0.8);
  private static final double INTERVAL_OPACITY = 0.45;
  private static final double MODEL_ERROR_OPACITY = 0.18;

  /** Columns stand one unit apart. */
  private static final double HALF_WIDTH = 0.36;

  private static final double MODEL_SPACING = 0.28;

  private final Subject subject;
  private final List<Prediction> predictions;
  private final List<ColumnMatch> matches;

  /** Those of the levels. */
  private final List<Model> models;

  public CloudyColumnsFigure(Subject subject) {
    CloudyComparison cloudy = subject.cloudy().orElseThrow();
    this.subject = subject;
    this.predictions = cloudy.predictions();
    this.matches = ColumnMatch.all(subject.summary(), subject.component().name(), cloudy);
    this.models =
        matches.stream()
            .filter(match -> !match.isAtomic())
            .map(match -> match.observed().model())
            .distinct()
            .toList();
  }

  public static boolean hasPredictions(Subject subject) {
    return !subject.cloudy().orElseThrow().predictions().isEmpty();
  }

  @Override
  public boolean isWide() {
    return false;
  }

  @Override
  public Text caption() {
    return Text.of(
        "Observed columns of %s against those of the Cloudy models, and below, the observed less"
            + " the predicted. Bars span 68 % or a range, and arrows are limits. Grey boxes hold"
            + " 68 % of the models under the posterior%s.",
        subject.name(),
        modelErrorDex() > 0
            ? Text.of(
                ", and the paler ones add the model error of %s dex",
                Numbers.shortest(modelErrorDex()))
            : Text.EMPTY);
  }

  @Override
  public Sheet draw() {
    // The columns are named above the frame, so this axis needs no ticks of its own.
    Scale across = Scale.of(0.4, predictions.size() + 0.6, Text.EMPTY).shared().withStep(100);
    Sheet sheet = new Sheet(subject.stamp(), Sheet.COLUMN_WIDTH);
    sheet.legend(legend());
    sheet.take(Sheet.HEADING_ROOM);
    Panel columns =
        sheet.panel(sheet.take(135), across, scale(false, 2, Text.of("log *N* [cm^{−2}]")));
    sheet.take(5);
    Panel residuals = sheet.panel(sheet.take(70), across, scale(true, 1.2, Text.of("Δ log *N*")));
    sheet.take(6);
    List<Double> places = matches.stream().map(m -> place(m.predicted())).distinct().toList();
    columns.upperAxis(
        Text.EMPTY, places, matches.stream().map(ColumnMatch::name).distinct().toList());
    draw(columns, false);
    draw(residuals, true);
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    Unit log = Unit.LOG_PER_CM2;
    return DataTable.of(matches)
        .text("quantity", "the column", m -> m.predicted().quantity())
        .text("model", "of the observed column", m -> m.observed().model().label())
        .text("status", "how to read the observed column", m -> m.observed().status().label())
        .number("observed", log, "median, limit, or middle of a range", ColumnMatch::value)
        .number("observed_p16", log, "16th percentile, or lower end", ColumnMatch::low)
        .number("observed_p84", log, "84th percentile, or upper end", ColumnMatch::high)
        .number("predicted", log, "median of the models", m -> m.predicted().median())
        .number("predicted_p16", log, "16th percentile", m -> m.predicted().p16())
        .number("predicted_p84", log, "84th percentile", m -> m.predicted().p84())
        .number("model_error", Unit.NONE, "dex", m -> m.predicted().modelErrorDex())
        .number("residual", Unit.NONE, "observed less predicted, in dex", ColumnMatch::residual);
  }

  private void draw(Panel panel, boolean isResidual) {
    for (Prediction prediction : predictions) {
      double zero = isResidual ? prediction.median() : 0;
      double x = place(prediction);
      if (prediction.modelErrorDex() > 0) {
        panel.band(
            level(x, widened(prediction, prediction.p16()) - zero),
            level(x, widened(prediction, prediction.p84()) - zero),
            Palette.GREY,
            MODEL_ERROR_OPACITY);
      }
      panel.band(
          level(x, prediction.p16() - zero),
          level(x, prediction.p84() - zero),
          Palette.GREY,
          INTERVAL_OPACITY);
      panel.line(level(x, prediction.median() - zero), MEDIAN);
    }
    for (ColumnMatch match : matches) {
      double zero = isResidual ? match.predicted().median() : 0;
      Model model = match.observed().model();
      double x =
          place(match.predicted())
              + (match.isAtomic()
                  ? 0
                  : MODEL_SPACING * (models.indexOf(model) - (models.size() - 1) / 2.0));
      panel.line(
          List.of(new Point(x, match.low() - zero), new Point(x, match.high() - zero)),
          Pen.solid(Palette.model(model), 0.9));
      panel.symbols(List.of(new Point(x, match.value() - zero)), marker(match));
    }
  }

  private Scale scale(boolean isResidual, double minSpan, Text title) {
    DoubleStream values =
        matches.stream()
            .flatMapToDouble(
                match -> {
                  Prediction predicted = match.predicted();
                  return DoubleStream.of(
                          match.value(),
                          match.low(),
                          match.high(),
                          widened(predicted, predicted.p16()),
                          widened(predicted, predicted.p84()))
                      .map(logN -> isResidual ? logN - predicted.median() : logN);
                });
    return Scale.around(values, isResidual ? 0.2 : 0.1, minSpan, title);
  }

  private Legend legend() {
    Legend legend = new Legend();
    models.forEach(model -> legend.symbol(ResultFormat.label(model), point(model)));
    legend.band(Text.of("Cloudy models"), MEDIAN, INTERVAL_OPACITY);
    return modelErrorDex() > 0
        ? legend.area(Text.of("with the model error"), Palette.GREY, MODEL_ERROR_OPACITY)
        : legend;
  }

  private double modelErrorDex() {
    return predictions.get(0).modelErrorDex();
  }

  private double place(Prediction prediction) {
    return predictions.indexOf(prediction) + 1;
  }

  /** An end of the interval, with the model error added in quadrature. */
  private static double widened(Prediction prediction, double end) {
    double reach = end - prediction.median();
    return prediction.median()
        + Math.copySign(StrictMath.hypot(reach, prediction.modelErrorDex()), reach);
  }

  private static List<Point> level(double x, double y) {
    return List.of(new Point(x - HALF_WIDTH, y), new Point(x + HALF_WIDTH, y));
  }

  private static Marker marker(ColumnMatch match) {
    Model model = match.observed().model();
    return switch (match.observed().status()) {
      case UPPER_LIMIT -> Marker.filled(Symbol.ARROW_DOWN, 4.5, Palette.model(model));
      case LOWER_LIMIT -> Marker.filled(Symbol.ARROW_UP, 4.5, Palette.model(model));
      case RANGE -> point(model).hollow();
      case MEASURED, NOT_MEASURED -> point(model);
    };
  }

  private static Marker point(Model model) {
    return Marker.filled(
        model == Model.SAME ? Symbol.SQUARE : Symbol.CIRCLE, 3.2, Palette.model(model));
  }
}
