package org.h2arc.cli;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.store.Version;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Summary;

/** Prints sightlines' results, and never without their warnings. */
final class ResultsPrinter {
  private ResultsPrinter() {}

  static List<Summary> summaries(Version version) {
    return version.info().sightlines().stream().map(version::summary).toList();
  }

  /** With every warning in full. */
  static void print(List<Summary> summaries, FormatOption.Format format, Subcommand to) {
    printResults(summaries, format, to);
    warn(summaries, caveat -> caveat.notice().text(), to);
  }

  /** The tables, and a short line per warning. */
  static void printBriefly(List<Summary> summaries, Subcommand to) {
    printResults(summaries, FormatOption.Format.TABLE, to);
    warn(summaries, Caveat::brief, to);
  }

  private static void printResults(
      List<Summary> summaries, FormatOption.Format format, Subcommand to) {
    to.out()
        .print(
            switch (format) {
              case TABLE -> tables(summaries);
              case CSV -> ResultsTable.csv(summaries);
              case JSON -> ResultsTable.json(summaries);
            });
    to.out().flush();
  }

  /** The gravest first, across all of the sightlines. */
  private static void warn(
      List<Summary> summaries, Function<Caveat, String> wording, Subcommand to) {
    record Line(String sightline, Caveat caveat) {}
    summaries.stream()
        .flatMap(
            summary ->
                Caveats.of(summary).warnings().stream()
                    .map(caveat -> new Line(summary.name(), caveat)))
        .sorted(Comparator.comparing(Line::caveat, Caveat.GRAVEST_FIRST))
        .forEach(
            line -> {
              String component = line.caveat.notice().component();
              to.warn(
                  "%s%s: %s [%s: %s]"
                      .formatted(
                          line.sightline,
                          component.isEmpty() ? "" : ", " + component,
                          wording.apply(line.caveat),
                          line.caveat.severity().label(),
                          line.caveat.code()));
            });
  }

  static void warnOfFailures(Version version, Subcommand to) {
    version.info().failures().forEach(f -> to.warn(f.recipe() + " was left out: " + f.message()));
  }

  private static String tables(List<Summary> summaries) {
    return summaries.stream()
        .flatMap(summary -> ResultsTable.tables(summary).stream())
        .map(Table::plain)
        .collect(Collectors.joining("\n"));
  }
}
