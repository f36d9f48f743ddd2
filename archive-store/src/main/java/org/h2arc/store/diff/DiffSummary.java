package org.h2arc.store.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;

/** Says in a few sentences what changed and whether it matters. */
record DiffSummary(
    VersionInfo before, VersionInfo after, List<Change> ranked, double toleranceSigma) {
  /** A smaller shift changes little that a reader would conclude. */
  private static final double NOTABLE_SIGMA = 0.3;

  private static final int NAMED = 3;

  List<String> sentences() {
    if (before.digest().equals(after.digest())) {
      return List.of("No difference: the two versions have the same digest.");
    }
    List<String> sentences = new ArrayList<>();
    List<Change> inputs = in(Section.INPUTS);
    sentences.add(
        inputs.isEmpty()
            ? "The inputs and settings are the same."
            : "Inputs that changed: "
                + list(inputs.stream().map(Change::title).distinct().toList())
                + ".");
    sentences.addAll(results());
    List<Change> flips = in(Section.CONCLUSIONS);
    sentences.add(
        flips.isEmpty()
            ? "No detection or verdict changed."
            : "Detections and verdicts that changed: "
                + list(flips.stream().map(this::name).toList())
                + ".");
    return sentences;
  }

  private List<String> results() {
    List<Change> results =
        Stream.concat(in(Section.POSTERIORS).stream(), in(Section.DERIVED).stream()).toList();
    if (results.isEmpty()) {
      return List.of("No result moved.");
    }
    List<Change> shifted = largestShiftPerQuantity(results);
    double notable = Math.max(NOTABLE_SIGMA, toleranceSigma);
    List<String> moved =
        shifted.stream()
            .filter(change -> shift(change) > notable)
            .map(
                change ->
                    name(change)
                        + " by "
                        + (requireNonNull(change.shiftSigma()) > 0 ? "+" : "-")
                        + Numbers.fixed(shift(change), 1)
                        + " sigma")
            .toList();
    List<String> steady =
        shifted.stream()
            .filter(change -> shift(change) <= notable && change.size() <= notable)
            .map(this::name)
            .toList();
    List<String> other =
        results.stream()
            .filter(change -> change.size() > notable && shift(change) <= notable)
            .filter(
                change ->
                    shifted.stream()
                        .noneMatch(s -> shift(s) > notable && quantity(s).equals(quantity(change))))
            .map(this::name)
            .toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        moved.isEmpty()
            ? "No value shifted by more than " + Numbers.shortest(notable) + " sigma."
            : "Moved: " + list(moved) + ".");
    if (!moved.isEmpty() && !steady.isEmpty()) {
      sentences.add("Within " + Numbers.shortest(notable) + " sigma: " + list(steady) + ".");
    }
    if (!other.isEmpty()) {
      sentences.add("Gained, lost, or changed in range or shape: " + list(other) + ".");
    }
    return sentences;
  }

  /** One entry per quantity, so that its three models do not crowd out the rest. */
  private static List<Change> largestShiftPerQuantity(List<Change> results) {
    Set<List<String>> seen = new HashSet<>();
    return results.stream()
        .filter(change -> change.shiftSigma() != null)
        .sorted(Comparator.comparingDouble(DiffSummary::shift).reversed())
        .filter(change -> seen.add(quantity(change)))
        .toList();
  }

  private static List<String> quantity(Change change) {
    return List.of(change.sightline(), change.component(), change.subject());
  }

  private static double shift(Change change) {
    return change.shiftSigma() == null ? 0 : Math.abs(change.shiftSigma());
  }

  private List<Change> in(Section section) {
    return ranked.stream().filter(change -> change.section() == section).toList();
  }

  private String name(Change change) {
    boolean isOneOfSeveral = before.sightlines().size() > 1 || after.sightlines().size() > 1;
    return (isOneOfSeveral ? change.sightline() + ": " : "") + change.title();
  }

  private static String list(List<String> items) {
    String named = String.join("; ", items.subList(0, Math.min(NAMED, items.size())));
    return items.size() > NAMED ? named + "; and " + (items.size() - NAMED) + " more" : named;
  }
}
