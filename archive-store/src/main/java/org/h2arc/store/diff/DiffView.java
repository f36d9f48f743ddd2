package org.h2arc.store.diff;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Stage;

/**
 * A diff as someone asked to see it, arranged for the command line and the page alike.
 *
 * @param diff what is listed, with a summary of its own
 * @param all those changes and the ones within the tolerance
 */
@API(status = API.Status.INTERNAL)
public record DiffView(VersionDiff diff, List<Change> all) {
  /**
   * Changes of one sort. Each has its own share of a page, so that hundreds of masks or continua
   * hide no line, width or warning.
   *
   * @param title empty where it is the whole section
   * @param essential whether a reader needs every one
   */
  public record Topic(String title, List<Change> changes, boolean essential) {}

  /** In the order in which a section shows them. */
  private enum Sort {
    WARNINGS("Warnings"),
    WORDING("Assumptions, reasons and claims"),
    LINES("Lines"),
    OWN_MASKS("Masks of the recipe"),
    MASKS("Automatic masks"),
    WIDTHS("Equivalent widths"),
    LIKELIHOODS("Likelihoods"),
    PROFILES("Profile fit"),
    CONTINUA("Continua, offsets and noise"),
    SEARCH("Velocity search"),
    WHOLE_SECTION("");

    private final String title;

    Sort(String title) {
      this.title = title;
    }

    static Sort of(Change change) {
      return switch (change.section()) {
        case NOTES -> change.isWarning() ? WARNINGS : WORDING;
        case SELECTION -> ofSelection(change);
        case WIDTHS ->
            switch (change.stage()) {
              case WIDTH -> WIDTHS;
              case LIKELIHOOD -> LIKELIHOODS;
              case PROFILE -> PROFILES;
              case SEARCH -> SEARCH;
              default -> CONTINUA;
            };
        default -> WHOLE_SECTION;
      };
    }

    private static Sort ofSelection(Change change) {
      if (change.stage() != Stage.MASK) {
        return LINES;
      }
      return change.subject().startsWith(Mask.Kind.RECIPE.label()) ? OWN_MASKS : MASKS;
    }
  }

  /**
   * Narrows a diff that was made with no tolerance.
   *
   * @param sightline the only one to show, if any
   */
  public static DiffView of(VersionDiff whole, double toleranceSigma, Optional<String> sightline) {
    Differ.requireTolerance(toleranceSigma);
    Predicate<String> isShown = name -> sightline.map(name::equals).orElse(true);
    List<Change> all =
        whole.changes().stream().filter(change -> isShown.test(change.sightline())).toList();
    List<Change> listed =
        all.stream()
            .filter(
                change ->
                    toleranceSigma == 0
                        || change.size() > toleranceSigma
                        || change.section() == Section.INPUTS)
            .toList();
    VersionDiff diff =
        new VersionDiff(
            whole.before(),
            whole.after(),
            toleranceSigma,
            new DiffSummary(whole, all, toleranceSigma, sightline).sentences(),
            listed,
            all.size() - listed.size(),
            whole.simulated().stream().filter(isShown).toList());
    return new DiffView(diff, all);
  }

  /** What is listed of a section. */
  public List<Topic> topics(Section section) {
    Map<Sort, List<Change>> bySort =
        diff.in(section).stream()
            .collect(Collectors.groupingBy(Sort::of, TreeMap::new, Collectors.toList()));
    return bySort.entrySet().stream()
        .map(
            entry ->
                new Topic(
                    entry.getKey().title,
                    entry.getValue(),
                    entry.getKey() == Sort.WARNINGS || section == Section.CONCLUSIONS))
        .toList();
  }

  /** How many changes of a section are within the tolerance. */
  public int unlisted(Section section) {
    return (int) all.stream().filter(change -> change.section() == section).count()
        - diff.in(section).size();
  }

  /** Those with any change, listed or not, from the one whose results moved most. */
  public List<String> changedSightlines() {
    return changedSightlines(all);
  }

  static List<String> changedSightlines(List<Change> changes) {
    return changes.stream()
        .sorted(
            Comparator.comparingDouble(
                change -> change.section().holdsResults() ? -change.size() : 1))
        .map(Change::sightline)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Whether a change needs its sightline's name to be understood. */
  public boolean isOfSurvey() {
    return diff.before().sightlines().size() > 1 || diff.after().sightlines().size() > 1;
  }
}
