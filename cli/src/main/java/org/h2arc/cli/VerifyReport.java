package org.h2arc.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.pipeline.Correction;
import org.h2arc.builder.pipeline.Reproduction;
import org.h2arc.builder.pipeline.Verification;
import org.h2arc.store.diff.Change;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;

/** What {@code verify} says of one sightline. */
record VerifyReport(PrintWriter out, VersionInfo version, Verification rerun) {
  private static final int CHANGES_SHOWN = 5;

  void print(String name) {
    if (!rerun.differences().isEmpty()) {
      printDifferences(name);
    } else if (rerun.identical()) {
      println(name + ": every stage is identical, bit for bit.");
    } else {
      println(
          name
              + ": every stage agrees within "
              + Numbers.shortest(Reproduction.TOLERANCE_SIGMA)
              + " sigma ("
              + rerun.minorChanges()
              + " minor changes).");
    }
    for (Inputs.Setting setting : rerun.formerDefaults()) {
      println(
          "  The rerun took "
              + setting.key()
              + " = "
              + setting.value()
              + " from the archive. The recipe does not say so, and today's default differs.");
    }
    if (rerun.differences().isEmpty() && !rerun.newWarnings().isEmpty()) {
      println("  Today's h2arc also gives these warnings, which the version does not hold:");
      rerun
          .newWarnings()
          .forEach(warning -> println("    " + warning.title() + ": " + warning.after()));
    }
    out.flush();
  }

  private void printDifferences(String name) {
    Stage first = rerun.differences().get(0).stage();
    List<Change> earliest =
        rerun.differences().stream().filter(change -> change.stage() == first).toList();
    List<Change> results =
        rerun.differences().stream()
            .filter(
                change ->
                    change.section().holdsResults() && change.size() > Reproduction.TOLERANCE_SIGMA)
            .sorted(
                Comparator.comparing(
                        (Change change) -> !change.subject().equals(Quantities.TOTAL_COLUMN))
                    .thenComparing(Change::size, Comparator.reverseOrder()))
            .toList();
    if (!rerun.corrections().isEmpty()) {
      println(
          name
              + ": the file is intact, and says that h2arc "
              + version.programVersion()
              + " built it, with a method that has since been corrected.");
      for (Correction correction : rerun.corrections()) {
        println(
            "  "
                + correction.method()
                + ", revision "
                + correction.revision()
                + ": "
                + correction.description());
      }
    }
    println(
        name + ": the first stage that differs is " + first.label() + " (stored -> recomputed).");
    printChanges(earliest.stream().filter(change -> !results.contains(change)).toList());
    if (!results.isEmpty()) {
      println(name + ": these results move.");
      printChanges(results);
    }
  }

  private void printChanges(List<Change> changes) {
    changes.stream()
        .limit(CHANGES_SHOWN)
        .forEach(change -> println("  " + change.title() + "  " + describe(change)));
    if (changes.size() > CHANGES_SHOWN) {
      println("  ... and " + (changes.size() - CHANGES_SHOWN) + " more");
    }
  }

  private static String describe(Change change) {
    if (change.before().isEmpty()) {
      return "only in the rerun: " + change.after();
    } else if (change.after().isEmpty()) {
      return "only in the archive: " + change.before();
    }
    return DiffReport.describe(change);
  }

  private void println(String line) {
    out.println(Terminal.safe(line));
  }
}
