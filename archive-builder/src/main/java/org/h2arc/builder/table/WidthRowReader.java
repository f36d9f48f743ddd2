package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.h2arc.store.text.Numbers;

/** Goes through the rows of a table of widths, and accounts for every one of them. */
final class WidthRowReader {
  private static final Pattern SAYS_NO = Pattern.compile("(?i)false|f|no|n|0");
  private static final Pattern H2 = Pattern.compile("h2(?!o).*|j?\\d*");

  /** Noise takes one width in three million this many errors below zero. */
  private static final double IMPOSSIBLE_SIGMAS = 5;

  /** A row that names a line, and its width if it has one and is in use. */
  private record Entry(
      InputRow row, LineColumn.Reading line, Optional<Width> width, boolean dropped) {
    double sigmas() {
      return width
          .filter(w -> !w.upperLimit())
          .map(w -> w.milliAngstrom() / w.errorMilliAngstrom())
          .orElse(0.0);
    }
  }

  private final String component;
  private final InputTable table;
  private final LineList lines;
  private final Optional<Column> used;
  private final LineColumn names;
  private final WidthCells widths;
  private final List<InputRow> rows;
  private final List<SkippedLine> otherSpecies;

  WidthRowReader(String component, InputTable table, WidthFormat format, LineList lines) {
    requireOneCloud(table);
    this.component = component;
    this.table = table;
    this.lines = lines;
    this.used = table.find("used", "use");
    Optional<Column> species = table.find("species", "molecule", "ion");
    Predicate<InputRow> ofH2 =
        row -> H2.matcher(Column.plain(species.map(row::text).orElse(""))).matches();
    this.rows = table.rows().stream().filter(ofH2).toList();
    this.otherSpecies = table.rows().stream().filter(ofH2.negate()).map(InputRow::skipped).toList();
    this.names = new LineColumn(table, format, lines);
    this.widths =
        new WidthCells(table, rows.stream().filter(row -> !isDropped(row)).toList(), format, names);
  }

  WidthTable read(Readings readings) {
    // A row with no line and no width is a heading or a note between the measurements.
    Map<Boolean, List<InputRow>> byContent =
        rows.stream()
            .collect(
                Collectors.partitioningBy(row -> width(row).isPresent() || names.namesLine(row)));
    List<InputRow> headings = byContent.getOrDefault(false, List.of());
    List<Entry> entries = new ArrayList<>();
    names
        .read(byContent.getOrDefault(true, List.of()))
        .forEach((row, line) -> entries.add(new Entry(row, line, width(row), isDropped(row))));
    List<LineWidth> means = means(entries);
    List<SkippedLine> skipped = headings.stream().map(InputRow::skipped).toList();
    List<InputRow> limits =
        entries.stream()
            .filter(entry -> entry.width().filter(Width::upperLimit).isPresent())
            .map(Entry::row)
            .toList();

    List<Notice> notices = new ArrayList<>(widths.notices(component, limits));
    notices.addAll(negativeWidths(entries));
    repeatedUnderHeadings(entries, headings).ifPresent(notices::add);
    notices.addAll(
        SkippedLine.notices(
            Stream.concat(skipped.stream(), table.skipped().stream()).toList(),
            component,
            "the table of widths"));
    if (!otherSpecies.isEmpty()) {
      notices.add(
          NoticeCode.OTHER_SPECIES.notice(
              component,
              "Rows of other species than H2 were left out of the table of widths. They are "
                  + SkippedLine.describe(otherSpecies)
                  + "."));
    }
    describe(readings.layout(table), entries, limits.size(), skipped);
    return new WidthTable(means, isSimulated(table), notices, readings.list());
  }

  private boolean isDropped(InputRow row) {
    return used.filter(column -> SAYS_NO.matcher(row.text(column)).matches()).isPresent();
  }

  private Optional<Width> width(InputRow row) {
    return isDropped(row) ? Optional.empty() : widths.read(row);
  }

  private List<LineWidth> means(List<Entry> entries) {
    Map<Transition, List<SegmentWidth>> byLine = new HashMap<>();
    for (Entry entry : entries) {
      List<SegmentWidth> segments =
          byLine.computeIfAbsent(entry.line().transition(), unused -> new ArrayList<>());
      segments.add(segment(segments.size() + 1, entry));
    }
    List<LineWidth> means =
        lines.h2().stream()
            .filter(byLine::containsKey)
            .map(line -> LineMean.of(line.name(), line.j(), byLine.getOrDefault(line, List.of())))
            .toList();
    if (means.stream().noneMatch(LineWidth::used)) {
      throw table.error("no row has a width. Give each line a width and an error, in mA.");
    }
    return means;
  }

  /** Refuses a table that has the other sign, and warns of a lone row that seems to. */
  private List<Notice> negativeWidths(List<Entry> entries) {
    List<Entry> negative =
        entries.stream().filter(entry -> entry.sigmas() < -IMPOSSIBLE_SIGMAS).toList();
    if (negative.size() > entries.stream().filter(e -> e.sigmas() > IMPOSSIBLE_SIGMAS).count()) {
      throw table.error(
          "the widths on %s are far below zero, and absorption must be positive. If the table has the other sign, set negative_absorption in the recipe's %s."
              .formatted(
                  Excerpt.list(negative.stream().map(entry -> entry.row().place()).toList()),
                  WidthFormat.RECIPE_TABLE));
    }
    return negative.stream()
        .map(
            entry ->
                NoticeCode.NEGATIVE_WIDTH
                    .notice(
                        component,
                        "The width of %s is %s errors below zero. It was fitted as it stands, on %s of the table. If it is a filler or has the wrong sign, correct it."
                            .formatted(
                                entry.line().transition().name(),
                                Numbers.fixed(-entry.sigmas(), 0),
                                entry.row().place()))
                    .about(List.of(Quantities.levelColumn(entry.line().transition().j()))))
        .toList();
  }

  /** Papers put several clouds in one table, each under its heading. */
  private Optional<Notice> repeatedUnderHeadings(List<Entry> entries, List<InputRow> headings) {
    Map<Transition, InputRow> last = new HashMap<>();
    for (Entry entry : entries) {
      InputRow earlier =
          entry.width().isEmpty() ? null : last.put(entry.line().transition(), entry.row());
      if (earlier != null && headings.stream().anyMatch(h -> h.isBetween(earlier, entry.row()))) {
        return Optional.of(
            NoticeCode.LINES_UNDER_HEADINGS.notice(
                component,
                "Widths of one line under different headings were averaged. The first are those of %s, on %s and %s. If the headings are of different clouds, save a table for each."
                    .formatted(
                        entry.line().transition().name(), earlier.place(), entry.row().place())));
      }
    }
    return Optional.empty();
  }

  private void describe(
      Readings readings, List<Entry> entries, int limits, List<SkippedLine> headings) {
    names.describe(readings);
    widths.describe(readings);
    List<SkippedLine> idle =
        entries.stream().filter(e -> e.width().isEmpty()).map(e -> e.row().skipped()).toList();
    readings.add(
        Readings.Aspect.ROWS_USED,
        "%s measured, and %s as upper limits"
            .formatted(entries.size() - idle.size() - limits, limits));
    readings.leftOut("with no width, or marked as not used", idle);
    readings.leftOut("headings and notes", headings);
    readings.leftOut("other species", otherSpecies);
  }

  private static boolean isSimulated(InputTable table) {
    return table
        .find("simulated")
        .map(
            column ->
                table.texts(column).stream()
                    .anyMatch(cell -> !cell.isEmpty() && !SAYS_NO.matcher(cell).matches()))
        .orElseGet(() -> table.notes().stream().anyMatch(TextFiles::saysSimulated));
  }

  /** Otherwise the widths of different clouds would be averaged as if they were segments. */
  private static void requireOneCloud(InputTable table) {
    for (String name :
        List.of(
            "component", "comp", "cloud", "absorber", "sightline", "star", "target", "object")) {
      List<String> values =
          table.find(name).map(table::texts).orElse(List.of()).stream()
              .filter(text -> !text.isEmpty())
              .distinct()
              .toList();
      if (values.size() > 1) {
        throw table.error(
            "the column "
                + name
                + " holds "
                + Excerpt.list(values)
                + ", but a table is for one component. Save a table for each.");
      }
    }
  }

  private static SegmentWidth segment(int number, Entry entry) {
    String whyNot = entry.dropped() ? "marked as not used in the table" : "no width in the table";
    String reason = entry.width().isEmpty() ? whyNot : "from the table";
    return new SegmentWidth(
        "row " + number,
        SegmentWidth.Technique.TABLE,
        entry.width().isPresent(),
        entry.line().takenAsLyman()
            ? reason + ", which names no band system; taken as Lyman"
            : reason,
        entry.width().orElse(null),
        null,
        null,
        null,
        null,
        List.of());
  }
}
