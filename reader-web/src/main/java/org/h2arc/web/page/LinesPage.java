package org.h2arc.web.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** Every line considered for a component: its width, whether it was used, and why. */
public final class LinesPage extends Page {
  private record Row(LineWidth width, Transition line) {}

  LinesPage(Visit visit) {
    super(visit);
  }

  static PageTable<?> table(Visit visit, List<LineWidth> widths) {
    LineList lines = visit.sightline().lines();
    List<Row> rows =
        widths.stream().map(w -> new Row(w, lines.transition(w.line()).orElseThrow())).toList();
    return new PageTable<>("lines", rows)
        .text("line", "Line", row -> row.line.name())
        .linked(
            row -> hasData(row.width) ? visit.to(Route.LINE).with("line", row.line.name()) : null)
        .number("j", "*J*", 0, row -> row.line.j())
        .styled("number facet")
        .with(table -> widthColumns(table, row -> row.width.mean()))
        .with(table -> usedColumn(table, row -> row.width.used()))
        .number("rest_wavelength_A", "*λ*_{0} [Å]", 3, row -> row.line.wavelengthA())
        .number("log_f_lambda", "log *fλ*", 2, row -> row.line.logStrength())
        .number("segments_used", "Segments", 0, row -> segmentsUsed(row.width))
        .data("chi_square", row -> row.width.chiSquare())
        .data("segments_disagree", row -> row.width.segmentsDisagree())
        .text("reason", "Why", row -> row.width.reason())
        .styled("remark")
        .data("upper_limit", row -> isLimit(row.width.mean()));
  }

  static <T> PageTable<T> widthColumns(PageTable<T> table, DataTable.Property<T, Width> width) {
    return table
        .number(
            "ew_mA",
            "*W* [mÅ]",
            1,
            item -> Optional.ofNullable(width.of(item)).map(Width::milliAngstrom).orElse(null))
        .shown(item -> withError(width.of(item)))
        .data(
            "ew_error_mA",
            item ->
                Optional.ofNullable(width.of(item)).map(Width::errorMilliAngstrom).orElse(null));
  }

  static <T> PageTable<T> usedColumn(PageTable<T> table, Predicate<T> used) {
    return table
        .text("used", "Status", used::test)
        .shown(item -> Text.of(used.test(item) ? "used" : "rejected"))
        .styled("facet")
        .badged(item -> used.test(item) ? "agrees" : "not_tested");
  }

  static boolean isLimit(@Nullable Width width) {
    return width != null && width.upperLimit();
  }

  static Text withError(@Nullable Width width) {
    if (width == null) {
      return Text.EMPTY;
    }
    int decimals = Math.max(1, ResultFormat.decimals(width.errorMilliAngstrom()));
    if (width.upperLimit()) {
      return Text.of("< %s", PageTable.fixed(width.milliAngstrom(), decimals));
    }
    return Text.of(
        "%s ± %s",
        PageTable.fixed(width.milliAngstrom(), decimals),
        PageTable.fixed(width.errorMilliAngstrom(), decimals));
  }

  /** A line that no spectrum covers has nothing on its page that its row does not say. */
  private static boolean hasData(LineWidth width) {
    return width.used() || !width.segments().isEmpty();
  }

  private static int segmentsUsed(LineWidth width) {
    return (int) width.segments().stream().filter(SegmentWidth::used).count();
  }

  @Override
  public Text title() {
    return Text.of("Lines of %s", visit.component().name());
  }

  public long used() {
    return visit.component().widths().stream().filter(LineWidth::used).count();
  }

  public PageTable<?> lines() {
    return table(visit, visit.component().widths());
  }

  @Override
  List<Tabular> tables() {
    return List.of(lines());
  }
}
