package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.SEARCH_PEAK;
import static org.h2arc.migrations.jooq.Tables.VELOCITY_SEARCH;

import org.h2arc.store.model.VelocitySearch;

/** A {@link VelocitySearch} as rows. */
final class SearchRows {
  private SearchRows() {}

  static void write(Rows rows, VelocitySearch search) {
    Row row =
        rows.add(VELOCITY_SEARCH)
            .axis(VELOCITY_SEARCH.VELOCITY_MIN_KMS, search.velocityKms())
            .array(VELOCITY_SEARCH.SIGNIFICANCE_ARRAY, search.significance());
    for (VelocitySearch.Peak peak : search.peaks()) {
      row.addChild(SEARCH_PEAK)
          .set(SEARCH_PEAK.VELOCITY_KMS, peak.velocityKms())
          .set(SEARCH_PEAK.SIGNIFICANCE, peak.significance())
          .set(SEARCH_PEAK.ACCEPTED, peak.accepted())
          .set(SEARCH_PEAK.REASON, peak.reason());
    }
  }

  static VelocitySearch read(Row row) {
    return new VelocitySearch(
        row.axis(VELOCITY_SEARCH.VELOCITY_MIN_KMS),
        row.array(VELOCITY_SEARCH.SIGNIFICANCE_ARRAY),
        row.children(SEARCH_PEAK).map(SearchRows::peak).toList());
  }

  private static VelocitySearch.Peak peak(Row row) {
    return new VelocitySearch.Peak(
        row.number(SEARCH_PEAK.VELOCITY_KMS),
        row.number(SEARCH_PEAK.SIGNIFICANCE),
        row.get(SEARCH_PEAK.ACCEPTED),
        row.get(SEARCH_PEAK.REASON));
  }
}
