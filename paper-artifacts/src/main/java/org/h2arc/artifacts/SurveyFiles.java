package org.h2arc.artifacts;

import java.util.List;
import java.util.Map;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.table.Manuscript;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.SurveyTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;

/** The one table that covers several sightlines, and so is no artifact of any. */
final class SurveyFiles {
  /** With no underscore, it cannot be the stem of a sightline's artifact. */
  static final String STEM = "survey";

  private SurveyFiles() {}

  /** None for a single sightline. */
  static Map<Format, String> of(VersionInfo version, List<Summary> summaries) {
    if (summaries.size() < 2) {
      return Map.of();
    }
    // The table marks each simulated row itself.
    Stamp stamp = new Stamp(version.number(), version.digest(), "", "", false, List.of());
    Table table = SurveyTable.of(summaries);
    return Map.of(
        Format.LATEX, Manuscript.latex(table, stamp, STEM),
        Format.MARKDOWN, Manuscript.markdown(table, stamp),
        Format.CSV, ResultsTable.stampedHeadlines(summaries, stamp));
  }
}
