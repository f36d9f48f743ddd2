package org.h2arc.store.diff;

import java.util.List;
import org.h2arc.store.model.VersionInfo;

/**
 * The differences between two versions.
 *
 * @param summary a few sentences on whether they matter
 * @param changes by section, and within one the most significant first
 * @param withinTolerance how many more changes were too small to list
 * @param simulated the sightlines with changes that rest on simulated data
 */
public record VersionDiff(
    VersionInfo before,
    VersionInfo after,
    double toleranceSigma,
    List<String> summary,
    List<Change> changes,
    int withinTolerance,
    List<String> simulated) {
  public VersionDiff {
    summary = List.copyOf(summary);
    changes = List.copyOf(changes);
    simulated = List.copyOf(simulated);
  }

  public List<Change> in(Change.Section section) {
    return changes.stream().filter(change -> change.section() == section).toList();
  }

  /**
   * With no tolerance, whether a sightline or the set of failed recipes differs; with one, whether
   * a result moved beyond it.
   */
  public boolean differs() {
    return changes.stream()
        .anyMatch(
            change ->
                change.section().holdsResults()
                    || (toleranceSigma == 0 && !change.sightline().isEmpty()));
  }
}
