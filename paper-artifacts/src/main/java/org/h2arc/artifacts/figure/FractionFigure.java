package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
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
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Literature;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Status;

/** Figure 4: molecular fraction against total hydrogen column, among other absorbers. */
public final class FractionFigure implements Figure {

  private static final double SMALL_PT = 2.2;
  private static final double LARGE_PT = 4.2;
  private static final Marker ABSORBER =
      new Marker(Symbol.CIRCLE, 6.5, Palette.BLACK, Palette.GREEN);

  private record Style(String population, Text name, Marker marker, Pen.Dash transition) {}

  /** In the order of drawing: the largest samples lie underneath. */
  private static final List<Style> STYLES =
      List.of(
          style(
              "mw-disk", "Milky Way disk", Symbol.CIRCLE, SMALL_PT, Palette.GREY, Pen.Dash.DASHED),
          style(
              "mw-high-latitude",
              "Milky Way, high latitude",
              Symbol.CIRCLE,
              LARGE_PT,
              Palette.GREY,
              Pen.Dash.DOTTED),
          style(
              "magellanic",
              "Magellanic Clouds",
              Symbol.CIRCLE,
              SMALL_PT,
              Palette.BLACK,
              Pen.Dash.DASHED),
          style(
              "dla-high-z",
              "DLAs, *z* > 1.8",
              Symbol.SQUARE,
              3.2,
              Palette.BLACK,
              Pen.Dash.DASH_DOTTED),
          style(
              "dla-low-z",
              "DLAs, *z* < 0.6",
              Symbol.DIAMOND,
              LARGE_PT,
              Palette.BLACK,
              Pen.Dash.DASH_DOTTED),
          style("ivc", "IVCs", Symbol.CIRCLE, LARGE_PT, Palette.BLACK, Pen.Dash.DASH_DOTTED),
          style("hvc", "HVCs", Symbol.CIRCLE, LARGE_PT, Palette.GREEN, Pen.Dash.DASH_DOTTED));

  private static final List<String> USER_COLOURS =
      List.of(Palette.BLUE, Palette.VERMILION, Palette.PURPLE, Palette.ORANGE, Palette.SKY);
  private static final List<Symbol> USER_SYMBOLS =
      List.of(Symbol.TRIANGLE, Symbol.STAR, Symbol.SQUARE, Symbol.DIAMOND);

  private record Row(
      String kind,
      String population,
      String name,
      Point at,
      boolean upperLimit,
      String reference) {}

  private final Subject subject;
  private final Hydrogen hydrogen;

  public FractionFigure(Subject subject) {
    this.subject = subject;
    this.hydrogen = subject.hydrogen().orElseThrow();
  }

  public static boolean hasFraction(Subject subject) {
    return subject.hydrogen().filter(h -> h.fraction().min() > 0).isPresent();
  }

  @Override
  public Text caption() {
    return Text.of(
        "Molecular fraction against total hydrogen column density. The two joined points are %s,"
            + " at the ends of its interval%s. Open symbols are upper limits."
            + " Vertical lines mark the column at which a population turns molecular, or the middle of its range. The data"
            + " file of this figure gives the reference for each point.",
        subject.name(), hydrogen.h2Status() == Status.LOWER_LIMIT ? "; they are lower limits" : "");
  }

  @Override
  public Sheet draw() {
    List<Row> rows = rows();
    Scale column =
        Scale.around(
            rows.stream().mapToDouble(r -> r.at().x()),
            0.04,
            2,
            ResultFormat.label(Quantities.HYDROGEN_COLUMN));
    Scale fraction =
        Scale.around(
            rows.stream().mapToDouble(r -> r.at().y()), 0.05, 2, Text.of("log *f*(H_{2})"));
    List<Style> styles = styles();
    Sheet sheet = new Sheet(subject.stamp(), Sheet.PAGE_WIDTH);
    sheet.legend(legend(styles));
    Panel panel = sheet.panel(sheet.take(250), column, fraction);
    sheet.take(Sheet.AXIS_ROOM);
    for (Style style : styles) {
      thresholds(style).forEach(t -> panel.verticalLine(t.logNH().centre(), pen(style)));
    }
    for (Style style : styles) {
      panel.symbols(points(style, true), style.marker().hollow());
      panel.symbols(points(style, false), style.marker());
    }
    List<Point> ends = absorber();
    panel.line(ends, Pen.solid(Palette.GREEN, 1.5));
    if (hydrogen.h2Status() == Status.UPPER_LIMIT || hydrogen.h2Status() == Status.LOWER_LIMIT) {
      Symbol arrow =
          hydrogen.h2Status() == Status.UPPER_LIMIT ? Symbol.ARROW_DOWN : Symbol.ARROW_UP;
      panel.symbols(ends, Marker.filled(arrow, 6, Palette.GREEN));
    }
    panel.symbols(ends, absorberMarker());
    return sheet;
  }

  @Override
  public DataTable<?> data() {
    return DataTable.of(rows())
        .text("kind", "absorber, literature, or an end of a transition's range", Row::kind)
        .text("population", "population", Row::population)
        .text("name", "sightline", Row::name)
        .number(
            Quantities.HYDROGEN_COLUMN, Unit.LOG_PER_CM2, "N(HI) + 2 N(H2)", row -> row.at().x())
        .number("log_f_H2", Unit.NONE, "log10 of 2 N(H2) / N(H)", row -> row.at().y())
        .flag("upper_limit", "whether the fraction is one", Row::upperLimit)
        .text("reference", "source", Row::reference);
  }

  private Legend legend(List<Style> styles) {
    Legend legend = new Legend().symbol(Text.literal(subject.stamp().names()), absorberMarker());
    styles.stream()
        .filter(style -> !points(style, true).isEmpty() || !points(style, false).isEmpty())
        .forEach(style -> legend.symbol(style.name(), style.marker()));
    if (hydrogen.literature().points().stream().anyMatch(Literature.Point::upperLimit)) {
      legend.symbol(
          Text.of("Upper limits"), Marker.filled(Symbol.CIRCLE, LARGE_PT, Palette.BLACK).hollow());
    }
    styles.stream()
        .filter(style -> !thresholds(style).isEmpty())
        .forEach(style -> legend.line(Text.of("Transition: %s", style.name()), pen(style)));
    return legend;
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    boolean limit = hydrogen.h2Status() == Status.UPPER_LIMIT;
    absorber()
        .forEach(end -> rows.add(new Row("absorber", "", subject.stamp().names(), end, limit, "")));
    for (Literature.Point p : hydrogen.literature().points()) {
      rows.add(
          new Row(
              "literature",
              p.population(),
              p.sightline(),
              place(p),
              p.upperLimit(),
              p.reference()));
    }
    for (Literature.Threshold t : hydrogen.literature().thresholds()) {
      Stream.of(t.logNH().min(), t.logNH().max())
          .forEach(
              end ->
                  rows.add(
                      new Row(
                          "transition",
                          t.population(),
                          "",
                          new Point(end, Double.NaN),
                          false,
                          t.reference())));
    }
    return rows;
  }

  private List<Point> absorber() {
    return List.of(
        new Point(hydrogen.logNH().min(), StrictMath.log10(hydrogen.fraction().max())),
        new Point(hydrogen.logNH().max(), StrictMath.log10(hydrogen.fraction().min())));
  }

  private Marker absorberMarker() {
    return hydrogen.h2Status() == Status.UPPER_LIMIT
        ? new Marker(ABSORBER.symbol(), ABSORBER.sizePt(), Palette.GREEN, Palette.WHITE)
        : ABSORBER;
  }

  /** The paper's populations, then the user's own. */
  private List<Style> styles() {
    List<Style> styles = new ArrayList<>(STYLES);
    Literature literature = hydrogen.literature();
    Stream<String> named =
        Stream.concat(
            literature.points().stream().map(Literature.Point::population),
            literature.thresholds().stream().map(Literature.Threshold::population));
    for (String population : named.distinct().toList()) {
      if (STYLES.stream().noneMatch(style -> style.population().equals(population))) {
        int n = styles.size() - STYLES.size();
        Marker marker =
            Marker.filled(
                USER_SYMBOLS.get(n % USER_SYMBOLS.size()),
                LARGE_PT,
                USER_COLOURS.get(n % USER_COLOURS.size()));
        styles.add(new Style(population, Text.literal(population), marker, Pen.Dash.DASH_DOTTED));
      }
    }
    return styles;
  }

  private List<Point> points(Style style, boolean upperLimits) {
    return hydrogen.literature().points().stream()
        .filter(p -> p.population().equals(style.population()) && p.upperLimit() == upperLimits)
        .map(FractionFigure::place)
        .toList();
  }

  private List<Literature.Threshold> thresholds(Style style) {
    return hydrogen.literature().thresholds().stream()
        .filter(t -> t.population().equals(style.population()))
        .toList();
  }

  private static Point place(Literature.Point point) {
    return new Point(point.logNH(), point.logFraction());
  }

  private static Pen pen(Style style) {
    return new Pen(style.marker().edge(), 0.9, style.transition());
  }

  private static Style style(
      String population, String name, Symbol symbol, double sizePt, String colour, Pen.Dash dash) {
    return new Style(population, Text.of(name), Marker.filled(symbol, sizePt, colour), dash);
  }
}
