package org.h2arc.artifacts.table;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Csv;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A sightline's results: as Table 1 for people, and as CSV or JSON for programs. */
public final class ResultsTable {

  /** The columns of the CSV, and the keys of the JSON. */
  public static final List<String> COLUMNS =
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
    return new PropertiesTable(summary, component).table();
  }

  /** A header, then a line per result. No value is an empty cell; an unbounded one is inf. */
  public static String csv(List<Summary> summaries) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary summary : summaries) {
      for (Result result : summary.results()) {
        rows.add(cells(summary, result).stream().map(Cell::csv).toList());
      }
    }
    return Csv.write(COLUMNS, rows);
  }

  /** The same columns, then the archive's version and digest. */
  static String stampedCsv(Summary summary, List<Result> results, Stamp stamp) {
    List<List<String>> rows = new ArrayList<>();
    for (Result result : results) {
      Stream<String> cells = cells(summary, result).stream().map(Cell::csv);
      rows.add(
          Stream.concat(cells, Stream.of(String.valueOf(stamp.version()), stamp.digest()))
              .toList());
    }
    return Csv.write(
        Stream.concat(COLUMNS.stream(), Stream.of("version", "digest")).toList(), rows);
  }

  /** An array with an object per result. No value is null; an unbounded one is the string inf. */
  public static String json(List<Summary> summaries) {
    List<String> objects = new ArrayList<>();
    for (Summary summary : summaries) {
      for (Result result : summary.results()) {
        List<Cell> cells = cells(summary, result);
        objects.add(
            IntStream.range(0, cells.size())
                .mapToObj(i -> '"' + COLUMNS.get(i) + "\": " + cells.get(i).json())
                .collect(Collectors.joining(", ", "\n  {", "}")));
      }
    }
    return "[" + String.join(",", objects) + "\n]\n";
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
        Cell.of(Quantities.unit(result.quantity())));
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
      return new JsonPrimitive(text).toString();
    }
  }
}
