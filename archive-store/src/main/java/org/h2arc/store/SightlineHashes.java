package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;

import java.util.stream.Stream;

/** The hashes of a sightline's three parts, each of which can be read and checked alone. */
record SightlineHashes(String inputs, String summary, String analysis) {
  /** From a row of {@code sightline}. */
  static SightlineHashes of(Row row) {
    return new SightlineHashes(
        row.get(SIGHTLINE.INPUTS_SHA256),
        row.get(SIGHTLINE.SUMMARY_SHA256),
        row.get(SIGHTLINE.ANALYSIS_SHA256));
  }

  String digest() {
    return RowHash.ofLines(Stream.of(inputs, summary, analysis));
  }
}
