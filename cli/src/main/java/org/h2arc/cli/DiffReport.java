package org.h2arc.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.DiffView;
import org.h2arc.store.diff.VersionDiff;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;

/** A diff as text: its summary, then each section's changes, largest first. */
record DiffReport(PrintWriter out, DiffView view) {
  private static final int CHANGES_PER_TOPIC = 10;
  private static final int MAX_TITLE_WIDTH = 44;

  void print(Path before, Path after, boolean all) {
    VersionDiff diff = view.diff();
    printVersion("old", before, diff.before());
    printVersion("new", after, diff.after());
    out.println();
    diff.summary().forEach(this::println);
    if (!diff.simulated().isEmpty()) {
      println("SIMULATED data: " + String.join("; ", diff.simulated()) + ".");
    }
    for (Change.Section section : Change.Section.values()) {
      for (DiffView.Topic topic : view.topics(section)) {
        printTopic(
            section, topic, all || topic.essential() ? Integer.MAX_VALUE : CHANGES_PER_TOPIC);
      }
    }
    if (diff.withinTolerance() > 0) {
      out.println();
      println(
          "Changes within "
              + Numbers.shortest(diff.toleranceSigma())
              + " sigma, not listed: "
              + diff.withinTolerance()
              + Stream.of(Change.Section.values())
                  .filter(section -> view.unlisted(section) > 0)
                  .map(section -> view.unlisted(section) + " in " + section.label())
                  .collect(Collectors.joining(", ", " (", ").")));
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

  private void printTopic(Change.Section section, DiffView.Topic topic, int limit) {
    List<Change> changes = topic.changes();
    out.println();
    println(
        section.title()
            + (topic.title().isEmpty() ? "" : ": " + topic.title())
            + " ("
            + changes.size()
            + ")");
    List<Change> shown = changes.subList(0, Math.min(limit, changes.size()));
    int width =
        Math.min(
            MAX_TITLE_WIDTH,
            shown.stream().mapToInt(change -> change.title().length()).max().orElse(0));
    String sightline = "";
    for (Change change : shown) {
      if (view.isOfSurvey() && !change.sightline().equals(sightline)) {
        sightline = change.sightline();
        println(" " + (sightline.isEmpty() ? "the whole version" : sightline) + ":");
      }
      println(
          "  "
              + change.title()
              + " ".repeat(Math.max(0, width - change.title().length()) + 2)
              + describe(change)
              + change.caveatMark());
    }
    if (shown.size() < changes.size()) {
      double largest = changes.get(shown.size()).size();
      String bound =
          largest > 0 && Double.isFinite(largest)
              ? ", of at most " + Numbers.significant(largest, 2) + " sigma"
              : "";
      println(
          "  ... and " + (changes.size() - shown.size()) + " more" + bound + "; --all lists them");
    }
  }

  private void println(String line) {
    out.println(Terminal.safe(line).stripTrailing());
  }
}
