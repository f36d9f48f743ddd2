package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.store.Version;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;

/** Compares versions, matching by sightline, component, line and segment. */
public final class Differ {
  /** Lists every change. */
  public static final double DEFAULT_TOLERANCE_SIGMA = 0;

  private static final Comparator<Change> CAUSE_THEN_SIZE =
      Comparator.comparing(Change::section).thenComparing(Change::size, Comparator.reverseOrder());

  private Differ() {}

  /** Reads one pair of sightlines at a time, and none whose digests are equal. */
  public static VersionDiff compare(Version before, Version after, double toleranceSigma) {
    requireTolerance(toleranceSigma);
    List<Change> all = new ArrayList<>();
    List<String> simulated = new ArrayList<>();
    for (Pair<String> names : matchSightlines(before.info(), after.info())) {
      if (names.isMatched() && before.digest(names.old()).equals(after.digest(names.now()))) {
        continue;
      }
      Pair<Summary> summaries = names.map(before::summary, after::summary);
      all.addAll(
          names.isMatched()
              ? compare(new Pair<>(before, after), names)
              : VersionChanges.ofUnmatched(names.either(), summaries));
      if (summaries.stream().anyMatch(Summary::simulated)) {
        simulated.add(names.either());
      }
    }
    all.addAll(VersionChanges.ofBuilds(new Pair<>(before.info(), after.info())));
    all.sort(CAUSE_THEN_SIZE);
    VersionDiff whole =
        new VersionDiff(before.info(), after.info(), 0, List.of(), all, 0, simulated);
    return DiffView.of(whole, toleranceSigma, Optional.empty()).diff();
  }

  static void requireTolerance(double toleranceSigma) {
    if (!(toleranceSigma >= 0) || Double.isInfinite(toleranceSigma)) {
      throw new H2arcException(
          "The tolerance must be a finite number of standard errors, zero or more.");
    }
  }

  /** Every difference between two analyses of one sightline, by section and then by size. */
  public static List<Change> compare(Sightline before, Sightline after) {
    return marked(Comparison.of(before, after), before, after).sorted(CAUSE_THEN_SIZE).toList();
  }

  private static List<Change> compare(Pair<Version> versions, Pair<String> names) {
    Sightline old = versions.old().sightline(names.old());
    Sightline now = versions.now().sightline(names.now());
    List<Difference> found = new ArrayList<>(Comparison.of(old, now));
    Comparison.strayContent(versions.old(), names.old(), old).ifPresent(found::add);
    Comparison.strayContent(versions.now(), names.now(), now).ifPresent(found::add);
    List<Change> changes = marked(found, old, now).toList();
    return Stream.concat(changes.stream(), IdleChanges.of(old.summary(), now.summary(), changes))
        .toList();
  }

  private static Stream<Change> marked(List<Difference> found, Sightline before, Sightline after) {
    ChangeCaveats caveats = new ChangeCaveats(before.summary(), after.summary());
    return found.stream().map(Difference::change).map(caveats::mark);
  }

  /** Two lone sightlines are taken as one star, whatever each is called. */
  private static List<Pair<String>> matchSightlines(VersionInfo before, VersionInfo after) {
    if (before.sightlines().size() == 1 && after.sightlines().size() == 1) {
      return List.of(new Pair<>(before.sightlines().get(0), after.sightlines().get(0)));
    }
    return new Pair<>(before, after).match(VersionInfo::sightlines, name -> name);
  }
}
