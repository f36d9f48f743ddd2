package org.h2arc.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.VersionDiff;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;

/** A diff as text: its summary, then each section's changes, largest first. */
record DiffReport(PrintWriter out, VersionDiff diff) {
  private static final int CHANGES_PER_SECTION = 10;
  private static final int MAX_TITLE_WIDTH = 44;

  void print(Path before, Path after, boolean all) {
    printVersion("old", before, diff.before());
    printVersion("new", after, diff.after());
    out.println();
    diff.summary().forEach(this::println);
    if (!diff.simulated().isEmpty()) {
      println("SIMULATED data: " + String.join("; ", diff.simulated()) + ".");
    }
    for (Change.Section section : Change.Section.values()) {
      printSection(section, all ? Integer.MAX_VALUE : CHANGES_PER_SECTION);
    }
    if (diff.withinTolerance() > 0) {
      out.println();
      println(
          "Changes within "
              + Numbers.shortest(diff.toleranceSigma())
              + " sigma, not listed: "
              + diff.withinTolerance()
              + ".");
    }
  }

  /** What a thing was and is, and how far that is. */
  static String describe(Change change) {
    String size =
        Stream.of(
                change.shiftSigma() == null
                    ? ""
                    : (change.shiftSigma() > 0 ? "+" : "")
                        + Numbers.fixed(change.shiftSigma(), 2)
                        + " sigma",
                change.distance() == null ? "" : "distance " + Numbers.fixed(change.distance(), 2))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    if (change.before().isEmpty() || change.after().isEmpty()) {
      return change.before().isEmpty() ? "gained: " + change.after() : "lost: " + change.before();
    }
    return change.before() + "  ->  " + change.after() + (size.isEmpty() ? "" : "  (" + size + ")");
  }

  private void printVersion(String side, Path archive, VersionInfo version) {
    println(
        side
            + "  "
            + archive
            + "@"
            + version.number()
            + "  "
            + version.digest().substring(0, 12)
            + "  "
            + version.note());
  }

  private void printSection(Change.Section section, int limit) {
    List<Change> changes = diff.in(section);
    if (changes.isEmpty()) {
      return;
    }
    out.println();
    println(section.title() + " (" + changes.size() + ")");
    List<Change> shown = changes.subList(0, Math.min(limit, changes.size()));
    int width =
        Math.min(
            MAX_TITLE_WIDTH,
            shown.stream().mapToInt(change -> change.title().length()).max().orElse(0));
    boolean isOneOfSeveral =
        diff.before().sightlines().size() > 1 || diff.after().sightlines().size() > 1;
    String sightline = "";
    for (Change change : shown) {
      if (isOneOfSeveral && !change.sightline().equals(sightline)) {
        sightline = change.sightline();
        println(" " + (sightline.isEmpty() ? "the whole version" : sightline) + ":");
      }
      println(
          "  "
              + change.title()
              + " ".repeat(Math.max(0, width - change.title().length()) + 2)
              + describe(change));
    }
    if (shown.size() < changes.size()) {
      println("  ... and " + (changes.size() - shown.size()) + " more; --all lists them");
    }
  }

  private void println(String line) {
    out.println(Terminal.safe(line).stripTrailing());
  }
}
