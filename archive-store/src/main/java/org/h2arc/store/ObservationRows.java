package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.OBSERVATION;
import static org.h2arc.migrations.jooq.Tables.SEGMENT;

import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/** An {@link Observation} as rows. */
final class ObservationRows {
  private ObservationRows() {}

  static void write(Rows rows, Observation observation) {
    Row row =
        rows.add(OBSERVATION)
            .set(OBSERVATION.INSTRUMENT, observation.instrument())
            .set(OBSERVATION.REST_FACTOR, observation.restFactor());
    for (Segment segment : observation.segments()) {
      row.addChild(SEGMENT)
          .set(SEGMENT.SEGMENT_, segment.name())
          .set(SEGMENT.INPUT_KEY, segment.inputKey())
          .set(SEGMENT.FLUX_UNIT, segment.fluxUnit())
          .set(SEGMENT.RESOLUTION_KMS, segment.resolutionKms())
          .array(SEGMENT.WAVELENGTH_A_ARRAY, segment.wavelengthA())
          .array(SEGMENT.FLUX_ARRAY, segment.flux())
          .array(SEGMENT.ERROR_ARRAY, segment.error());
    }
  }

  static Observation read(Row row) {
    return new Observation(
        row.get(OBSERVATION.INSTRUMENT),
        row.number(OBSERVATION.REST_FACTOR),
        row.children(SEGMENT).map(ObservationRows::segment).toList());
  }

  private static Segment segment(Row row) {
    return new Segment(
        row.get(SEGMENT.SEGMENT_),
        row.get(SEGMENT.INPUT_KEY),
        row.get(SEGMENT.FLUX_UNIT),
        row.number(SEGMENT.RESOLUTION_KMS),
        row.array(SEGMENT.WAVELENGTH_A_ARRAY),
        row.array(SEGMENT.FLUX_ARRAY),
        row.array(SEGMENT.ERROR_ARRAY));
  }
}
