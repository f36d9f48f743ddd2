package org.h2arc.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.store.Version;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Summary;

/** Prints sightlines' results, and never without their warnings. */
final class ResultsPrinter {
  private ResultsPrinter() {}

  static List<Summary> summaries(Version version) {
    return version.info().sightlines().stream().map(version::summary).toList();
  }

  static void print(List<Summary> summaries, FormatOption.Format format, Subcommand to) {
    to.out()
        .print(
            switch (format) {
              case TABLE -> tables(summaries);
              case CSV -> ResultsTable.csv(summaries);
              case JSON -> ResultsTable.json(summaries);
            });
    to.out().flush();
    for (Summary summary : summaries) {
      for (Notice warning : summary.warnings()) {
        String component = warning.component().isEmpty() ? "" : ", " + warning.component();
        to.warn(summary.name() + component + ": " + warning.text());
      }
    }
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
