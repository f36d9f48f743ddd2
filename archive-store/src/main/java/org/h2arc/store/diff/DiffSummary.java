package org.h2arc.store.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;

/**
 * Says in a few sentences what changed and whether it matters.
 *
 * @param only the sightline that the changes are limited to
 * @param isOfSeveral whether more than one sightline changed
 */
record DiffSummary(
    VersionInfo before,
    VersionInfo after,
    List<Change> ranked,
    double toleranceSigma,
    Optional<String> only,
    boolean isOfSeveral) {
  /** A smaller shift changes little that a reader would conclude. */
  private static final double NOTABLE_SIGMA = 0.3;

  private static final int NAMED = 3;

  DiffSummary(
      VersionDiff whole, List<Change> ranked, double toleranceSigma, Optional<String> only) {
    this(
        whole.before(),
        whole.after(),
        ranked,
        toleranceSigma,
        only,
        DiffView.changedSightlines(ranked).size() > 1);
  }

  List<String> sentences() {
    if (ranked.isEmpty()) {
      return List.of(
          only.map(name -> "No difference in " + name + ".")
              .orElse("No difference: the two versions have the same digest."));
    }
    List<String> sentences = new ArrayList<>();
    List<String> changed = DiffView.changedSightlines(ranked);
    long sightlines =
        Stream.concat(before.sightlines().stream(), after.sightlines().stream()).distinct().count();
    if (only.isEmpty()
        && Math.max(before.sightlines().size(), after.sightlines().size()) > 1
        && !changed.isEmpty()) {
      sentences.add(
          changed.size() + " of " + sightlines + " sightlines changed: " + list(changed) + ".");
    }
    List<String> inputs =
        in(Section.INPUTS).stream()
            .map(change -> change.title().replaceFirst(": \\d+ rows.*", ""))
            .distinct()
            .toList();
    sentences.add(
        inputs.isEmpty()
            ? "The inputs and settings are the same."
            : "Inputs that changed: " + list(inputs) + ".");
    sentences.addAll(results());
    List<String> idle =
        in(Section.NOTES).stream()
            .filter(change -> change.subject().equals(IdleChanges.SUBJECT))
            .map(Change::after)
            .distinct()
            .toList();
    if (!idle.isEmpty()) {
      sentences.add("Not a test of the results: " + String.join(" ", idle));
    }
    List<String> flips = conclusions();
    sentences.add(
        flips.isEmpty()
            ? "No detection or verdict changed."
            : "Detections and verdicts that changed: " + list(flips) + ".");
    warnings("New warnings", change -> change.before().isEmpty()).ifPresent(sentences::add);
    warnings("Warnings that went", change -> change.after().isEmpty()).ifPresent(sentences::add);
    return sentences;
  }

  /**
   * Whole sightlines and recipes first, then totals, and one entry for all the models of a
   * quantity.
   */
  private List<String> conclusions() {
    Set<List<String>> seen = new HashSet<>();
    return in(Section.CONCLUSIONS).stream()
        .sorted(
            Comparator.comparing((Change change) -> change.stage() != Stage.INPUT)
                .thenComparing(change -> !change.subject().equals(Quantities.TOTAL_COLUMN)))
        .filter(change -> seen.add(quantity(change)))
        .map(this::conclusion)
        .toList();
  }

  private String conclusion(Change change) {
    boolean isGained = change.before().isEmpty();
    if (change.sightline().isEmpty()) {
      return change.subject() + (isGained ? "" : " no longer fails");
    } else if (isGained || change.after().isEmpty()) {
      return (change.stage() == Stage.INPUT ? "sightline " + change.sightline() : name(change))
          + (isGained ? " gained" : " lost");
    }
    return name(change)
        + " from "
        + firstWords(change.before())
        + " to "
        + firstWords(change.after());
  }

  /** A status, verdict or model, without the numbers that follow it. */
  private static String firstWords(String text) {
    return text.replaceFirst("(?s),? [^a-z].*", "");
  }

  private Optional<String> warnings(String heading, Predicate<Change> which) {
    List<String> texts =
        ranked.stream()
            .filter(Change::isWarning)
            .filter(which)
            .map(
                change ->
                    prefix(change)
                        + (change.component().isEmpty() ? "" : change.component() + ": ")
                        + (change.before() + change.after())
                            .replaceFirst("(?s)\\.( [A-Z].*)?$", ""))
            .toList();
    return texts.isEmpty() ? Optional.empty() : Optional.of(heading + ": " + list(texts) + ".");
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
                        + " sigma"
                        + change.caveatMark())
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
    // A renamed component's values are lost and gained, so no shift of theirs was measured.
    String compared =
        results.stream().anyMatch(change -> change.after().isEmpty())
            ? "Some values could not be compared, as the new version has none of that name. No other"
            : "No value";
    List<String> sentences = new ArrayList<>();
    sentences.add(
        moved.isEmpty()
            ? compared + " shifted by more than " + Numbers.shortest(notable) + " sigma."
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
    return prefix(change) + change.title();
  }

  private String prefix(Change change) {
    return isOfSeveral ? change.sightline() + ": " : "";
  }

  private static String list(List<String> items) {
    String named = String.join("; ", items.subList(0, Math.min(NAMED, items.size())));
    return items.size() > NAMED ? named + "; and " + (items.size() - NAMED) + " more" : named;
  }
}
