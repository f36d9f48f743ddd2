package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Csv;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A sightline's results: as Table 1 for people, and as CSV or JSON for programs. */
public final class ResultsTable {

  private static final List<String> OF_RESULT =
      List.of(
          "sightline",
          "component",
          "model",
          "quantity",
          "p16",
          "median",
          "p84",
          "p95",
          "status",
          "multimodal",
          "simulated",
          "p2_5",
          "p97_5",
          "unit");

  /** The columns of the CSV, and the keys of the JSON. */
  public static final List<String> COLUMNS =
      Stream.concat(OF_RESULT.stream(), Stream.of("caveats")).toList();

  /** Far finer than any error bar, yet short enough to read. */
  private static final int DIGITS = 7;

  private ResultsTable() {}

  /** The components that have results, sums such as {@code A+B} included, in order. */
  public static List<String> components(Summary summary) {
    return summary.results().stream().map(Result::component).distinct().toList();
  }

  /** Table 1 of each of {@link #components}. */
  public static List<Table> tables(Summary summary) {
    return components(summary).stream().map(component -> table(summary, component)).toList();
  }

  /** Table 1: a row per quantity and a column per model. */
  public static Table table(Summary summary, String component) {
    return table(summary, component, quantity -> true);
  }

  /** Only these rows of it. */
  public static Table table(Summary summary, String component, Predicate<String> quantities) {
    return new PropertiesTable(summary, component, quantities).table();
  }

  /** A header, then a line per result. No value is an empty cell; an unbounded one is inf. */
  public static String csv(List<Summary> summaries) {
    return csv(summaries, result -> true);
  }

  public static String csv(List<Summary> summaries, Predicate<Result> shown) {
    return Csv.write(COLUMNS, rows(summaries, shown).map(ResultsTable::texts).toList());
  }

  /** The same columns, with the archive's version and digest before the caveats. */
  static String stampedCsv(Summary summary, List<Result> results, Stamp stamp) {
    return stamped(results.stream().map(result -> cells(summary, result)), stamp);
  }

  /** Likewise, for the results of every cloud's headline model. */
  public static String stampedHeadlines(List<Summary> summaries, Stamp stamp) {
    return stamped(
        summaries.stream()
            .flatMap(summary -> Headlines.of(summary).stream())
            .flatMap(
                cloud -> cloud.results().stream().map(result -> cells(cloud.summary(), result))),
        stamp);
  }

  private static String stamped(Stream<List<Cell>> rows, Stamp stamp) {
    List<String> origin = List.of(String.valueOf(stamp.version()), stamp.digest());
    return Csv.write(
        beforeCaveats(COLUMNS, List.of("version", "digest")),
        rows.map(row -> beforeCaveats(texts(row), origin)).toList());
  }

  private static List<String> beforeCaveats(List<String> row, List<String> more) {
    List<String> longer = new ArrayList<>(row);
    longer.addAll(OF_RESULT.size(), more);
    return longer;
  }

  /** An array with an object per result. No value is null; an unbounded one is the string inf. */
  public static String json(List<Summary> summaries) {
    return json(summaries, result -> true);
  }

  public static String json(List<Summary> summaries, Predicate<Result> shown) {
    return rows(summaries, shown)
        .map(
            cells ->
                IntStream.range(0, cells.size())
                    .mapToObj(i -> '"' + COLUMNS.get(i) + "\": " + cells.get(i).json())
                    .collect(Collectors.joining(", ", "\n  {", "}")))
        .collect(Collectors.joining(",", "[", "\n]\n"));
  }

  private static Stream<List<Cell>> rows(List<Summary> summaries, Predicate<Result> shown) {
    return summaries.stream()
        .flatMap(
            summary ->
                summary.results().stream().filter(shown).map(result -> cells(summary, result)));
  }

  private static List<String> texts(List<Cell> row) {
    return row.stream().map(Cell::csv).toList();
  }

  private static List<Cell> cells(Summary summary, Result result) {
    Percentiles value = result.value();
    return List.of(
        Cell.of(summary.name()),
        Cell.of(result.component()),
        Cell.of(result.model().label()),
        Cell.of(result.quantity()),
        Cell.of(value.p16()),
        Cell.of(value.median()),
        Cell.of(value.p84()),
        Cell.of(value.p95()),
        Cell.of(result.status().label()),
        Cell.of(result.multimodal()),
        Cell.of(summary.simulated()),
        Cell.of(value.p2point5()),
        Cell.of(value.p97point5()),
        Cell.of(Quantities.unit(result.quantity())),
        Cell.of(Caveats.codes(Caveats.of(summary).beside(result))));
  }

  private record Cell(@Nullable String text, boolean quoted) {

    static Cell of(String text) {
      return new Cell(text, true);
    }

    static Cell of(boolean flag) {
      return new Cell(String.valueOf(flag), false);
    }

    static Cell of(double number) {
      if (Double.isInfinite(number)) {
        return of(number > 0 ? "inf" : "-inf");
      }
      return new Cell(Double.isNaN(number) ? null : Numbers.significant(number, DIGITS), false);
    }

    String csv() {
      return text == null ? "" : text;
    }

    String json() {
      if (text == null || !quoted) {
        return String.valueOf(text);
      }
      return Json.text(text);
    }
  }
}
