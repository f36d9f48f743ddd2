package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.jspecify.annotations.Nullable;

/**
 * What belongs to a version and to none of its rows: its list of sightlines, failures and program.
 */
final class VersionChanges {
  private VersionChanges() {}

  /** A sightline that only one version has, and the total columns that come or go with it. */
  static List<Change> ofUnmatched(String name, Pair<Summary> summaries) {
    List<Change> changes = new ArrayList<>();
    for (Section section : List.of(Section.INPUTS, Section.CONCLUSIONS)) {
      changes.add(change(section, name, "sightline", summaries.map(Summary::name)));
    }
    for (Pair<Result> rows : summaries.match(Summary::results, row -> row)) {
      Result row = rows.either();
      if (row.quantity().equals(Quantities.TOTAL_COLUMN)) {
        Pair<String> sides = rows.map(ResultWords::withStatus);
        changes.add(
            new Change(
                Section.POSTERIORS,
                Stage.EXCITATION,
                name,
                row.component(),
                row.model(),
                row.quantity(),
                orEmpty(sides.before()),
                orEmpty(sides.after()),
                null,
                null,
                Double.POSITIVE_INFINITY,
                ""));
      }
    }
    return changes;
  }

  static List<Change> ofBuilds(Pair<VersionInfo> versions) {
    List<Change> changes = new ArrayList<>();
    for (Pair<VersionInfo.Failure> failures :
        versions.match(VersionInfo::failures, VersionInfo.Failure::recipe)) {
      if (failures.differs()) {
        changes.add(
            change(
                failures.isMatched() ? Section.NOTES : Section.CONCLUSIONS,
                "",
                "failed recipe " + failures.either().recipe(),
                failures.map(VersionInfo.Failure::message)));
      }
    }
    Pair<String> programs = versions.map(VersionInfo::programVersion);
    if (versions.map(VersionInfo::digest).differs() && programs.differs()) {
      changes.add(change(Section.INPUTS, "", "program", programs));
    }
    return changes;
  }

  private static Change change(
      Section section, String sightline, String subject, Pair<String> sides) {
    return Change.ofKind(
        section, Stage.INPUT, sightline, subject, orEmpty(sides.before()), orEmpty(sides.after()));
  }

  private static String orEmpty(@Nullable String side) {
    return side == null ? "" : side;
  }
}
