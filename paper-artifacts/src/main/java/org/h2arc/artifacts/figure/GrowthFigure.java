package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Unit;
import org.h2arc.artifacts.plot.Box;
import org.h2arc.artifacts.plot.Legend;
import org.h2arc.artifacts.plot.Marker;
import org.h2arc.artifacts.plot.Marker.Symbol;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.artifacts.plot.Panel;
import org.h2arc.artifacts.plot.Pen;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Polylines;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.subject.MeasuredLine;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.Model;

/** The measured widths on each detected level's curve of growth, with their residuals. */
public final class GrowthFigure implements Figure {

  private static final double LIMIT_SIGMAS = 2;

  /** How far a level's curve runs past its lines. Over the whole axis, the curves would tangle. */
  private static final double CURVE_REACH_DEX = 0.8;

  private static final List<Symbol> SYMBOLS =
      List.of(Symbol.CIRCLE, Symbol.SQUARE, Symbol.DIAMOND, Symbol.TRIANGLE);

  private record Datum(CurveOfGrowth curve, MeasuredLine line, double modelMilliAngstrom) {

    double logStrength() {
      return curve.logN() + line.transition().logStrength();
    }

    boolean isLimit() {
      return line.width().upperLimit()
          || line.width().milliAngstrom() < LIMIT_SIGMAS * line.width().errorMilliAngstrom();
    }

    /** At the width, or at zero if it is negative, plus this many errors. */
    Point offset(double sigmas) {
      double width =
          Math.max(0, line.width().milliAngstrom()) + sigmas * line.width().errorMilliAngstrom();
      return new Point(
          logStrength(), StrictMath.log10(width / 1000 / line.transition().wavelengthA()));
    }

    Point shown() {
      return offset(isLimit() && !line.width().upperLimit() ? LIMIT_SIGMAS : 0);
    }

    /** Zero for an upper limit that the model keeps below. */
    double residual() {
      double sigmas =
          (line.width().milliAngstrom() - modelMilliAngstrom) / line.width().errorMilliAngstrom();
      return line.width().upperLimit() ? Math.min(0, sigmas) : sigmas;
    }
  }

  private final Subject subject;
  private final List<Datum> data;

  public GrowthFigure(Subject subject) {
    this.subject = subject;
    this.data = gather(subject);
  }

  public static boolean hasDetections(Subject subject) {
    return !gather(subject).isEmpty();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Curves of growth of the detected levels of %s, at each level's most probable column"
            + " density and Doppler parameter. Widths below 2σ are drawn as 2σ upper limits, but"
            + " enter the fit as measured. The lower panels show each width less its model, in"
            + " units of its error.%s",
        subject.name(),
        data.stream().anyMatch(d -> d.line().width().upperLimit())
            ? " Upper limits of the input table are drawn and fitted as given, with no residual unless the model exceeds them."
            : "");
  }

  @Override
  public Sheet draw() {
    Scale strength =
        Scale.around(
            data.stream().mapToDouble(Datum::logStrength),
            0.1,
            2,
            Text.of("log *Nf*λ [cm^{−2} Å]"));
    DoubleStream ends =
        data.stream()
            .flatMapToDouble(
                d -> DoubleStream.of(d.shown().y(), d.offset(d.isLimit() ? LIMIT_SIGMAS : -1).y()));
    Scale width = Scale.around(ends, 0.12, 1, Text.of("log *W*/λ"));
    double worst = data.stream().mapToDouble(d -> Math.abs(d.residual())).reduce(3, Math::max);
    Scale residual =
        Scale.of(-1.25 * worst, 1.25 * worst, Text.of("Residual [σ]"))
            .withStep(Scale.roundStep(0.5 * worst));
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    Legend legend = new Legend();
    data.stream()
        .map(d -> d.curve().j())
        .distinct()
        .sorted()
        .forEach(j -> legend.symbol(Text.of("*J* = %s", j), marker(j)));
    sheet.legend(legend);
    sheet.take(Sheet.HEADING_ROOM);
    List<Model> models = data.stream().map(d -> d.curve().model()).distinct().toList();
    List<Box> upper = sheet.take(130).columns(models.size(), 10);
    sheet.take(8);
    List<Box> lower = sheet.take(50).columns(models.size(), 10);
    sheet.take(Sheet.AXIS_ROOM);
    for (int i = 0; i < models.size(); i++) {
      Model model = models.get(i);
      Panel curves = sheet.panel(upper.get(i), strength.shared(), i == 0 ? width : width.shared());
      Panel residuals = sheet.panel(lower.get(i), strength, i == 0 ? residual : residual.shared());
      curves.heading(ResultFormat.label(model));
      residuals.horizontalLine(0, Pen.solid(Palette.GREY, 0.5));
      data.stream()
          .map(Datum::curve)
          .filter(c -> c.model() == model)
          .distinct()
          .forEach(c -> drawLevel(c, curves, residuals));
    }
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    return DataTable.of(data)
        .text("model", "Doppler model", d -> d.curve().model().label())
        .text("line", "transition", d -> d.line().transition().name())
        .integer("J", "lower level", d -> d.curve().j())
        .number("logN", Unit.LOG_PER_CM2, "most probable column density", d -> d.curve().logN())
        .number("b", Unit.KM_PER_S, "most probable Doppler parameter", d -> d.curve().bKms())
        .number(
            "log_N_f_lambda",
            Unit.NONE,
            "with N in cm-2 and lambda in Angstrom",
            Datum::logStrength)
        .number(
            "log_W_over_lambda", Unit.NONE, "as drawn: the width, or its limit", d -> d.shown().y())
        .flag("limit", "whether it is drawn as a limit", Datum::isLimit)
        .number(
            "ew_mA", Unit.MILLIANGSTROM, "measured width", d -> d.line().width().milliAngstrom())
        .number(
            "ew_error_mA",
            Unit.MILLIANGSTROM,
            "its standard error",
            d -> d.line().width().errorMilliAngstrom())
        .number("model_mA", Unit.MILLIANGSTROM, "model width", Datum::modelMilliAngstrom)
        .number("residual", Unit.NONE, "measured less model, over the error", Datum::residual)
        .flag(
            "upper_limit",
            "whether ew_mA is itself an upper limit",
            d -> d.line().width().upperLimit());
  }

  private void drawLevel(CurveOfGrowth curve, Panel curves, Panel residuals) {
    List<Datum> lines = data.stream().filter(d -> d.curve().equals(curve)).toList();
    String colour = Palette.level(curve.j());
    List<Point> near =
        Point.zip(curve.logStrength().values(), curve.logReducedWidth().toDoubles()).stream()
            .filter(p -> lines.stream().anyMatch(d -> d.logStrength() > p.x() - CURVE_REACH_DEX))
            .filter(p -> lines.stream().anyMatch(d -> d.logStrength() < p.x() + CURVE_REACH_DEX))
            .toList();
    curves.line(near, Pen.solid(colour, 0.8));
    List<Datum> measured = lines.stream().filter(d -> !d.isLimit()).toList();
    curves.line(
        Polylines.joined(measured.stream().map(d -> List.of(d.offset(-1), d.offset(1))).toList()),
        Pen.solid(colour, 0.5));
    curves.symbols(measured.stream().map(Datum::shown).toList(), marker(curve.j()));
    curves.symbols(
        lines.stream().filter(Datum::isLimit).map(Datum::shown).toList(),
        Marker.filled(Symbol.ARROW_DOWN, 2.8, colour));
    residuals.symbols(
        lines.stream().map(d -> new Point(d.logStrength(), d.residual())).toList(),
        marker(curve.j()));
  }

  private static Marker marker(int j) {
    return Marker.filled(SYMBOLS.get(j % SYMBOLS.size()), 2.4, Palette.level(j));
  }

  /** An undetected level has no most probable column to place its lines by. */
  private static List<Datum> gather(Subject subject) {
    List<MeasuredLine> lines = MeasuredLine.of(subject);
    List<Datum> data = new ArrayList<>();
    for (CurveOfGrowth curve : subject.component().curves()) {
      if (subject
          .component()
          .posterior(curve.model())
          .orElseThrow()
          .levels()
          .get(curve.j())
          .isDetected()) {
        for (CurveOfGrowth.Prediction prediction : curve.predictions()) {
          lines.stream()
              .filter(line -> line.transition().name().equals(prediction.line()))
              .forEach(line -> data.add(new Datum(curve, line, prediction.milliAngstrom())));
        }
      }
    }
    return data;
  }
}
