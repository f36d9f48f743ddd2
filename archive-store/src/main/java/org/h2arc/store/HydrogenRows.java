package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.HYDROGEN;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN_EMISSION;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN_ESTIMATE;

import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Status;

/** A {@link Hydrogen} as rows. */
final class HydrogenRows {
  private HydrogenRows() {}

  static void write(Row component, Hydrogen hydrogen) {
    Row row =
        component
            .addChild(HYDROGEN)
            .interval(HYDROGEN.MIN_LOG_N_HI_CM2, hydrogen.logNHi())
            .set(HYDROGEN.LOG_N_H2_CM2, hydrogen.logNH2())
            .label(HYDROGEN.H2_MODEL, hydrogen.h2Model())
            .label(HYDROGEN.H2_STATUS, hydrogen.h2Status())
            .interval(HYDROGEN.MIN_LOG_N_H_CM2, hydrogen.logNH())
            .interval(HYDROGEN.MIN_FRACTION, hydrogen.fraction())
            .shared(HYDROGEN.LITERATURE_SHA256, LiteratureRows.write(hydrogen.literature()));
    for (Hydrogen.Estimate estimate : hydrogen.estimates()) {
      row.addChild(HYDROGEN_ESTIMATE)
          .label(HYDROGEN_ESTIMATE.SOURCE, estimate.source())
          .interval(HYDROGEN_ESTIMATE.MIN_LOG_N_HI_CM2, estimate.logNHi())
          .set(HYDROGEN_ESTIMATE.BASIS, estimate.basis());
    }
    Hydrogen.Emission emission = hydrogen.emission();
    if (emission != null) {
      row.addChild(HYDROGEN_EMISSION)
          .set(HYDROGEN_EMISSION.SURVEY, emission.survey())
          .array(HYDROGEN_EMISSION.LSR_VELOCITY_KMS_ARRAY, emission.lsrVelocityKms())
          .array(HYDROGEN_EMISSION.BRIGHTNESS_K_ARRAY, emission.brightnessK())
          .interval(HYDROGEN_EMISSION.MIN_LSR_KMS, emission.rangeLsrKms());
    }
  }

  static Hydrogen read(Row row) {
    return new Hydrogen(
        row.children(HYDROGEN_ESTIMATE).map(HydrogenRows::estimate).toList(),
        row.interval(HYDROGEN.MIN_LOG_N_HI_CM2),
        row.number(HYDROGEN.LOG_N_H2_CM2),
        row.label(HYDROGEN.H2_MODEL, Model.class),
        row.label(HYDROGEN.H2_STATUS, Status.class),
        row.interval(HYDROGEN.MIN_LOG_N_H_CM2),
        row.interval(HYDROGEN.MIN_FRACTION),
        row.children(HYDROGEN_EMISSION).findAny().map(HydrogenRows::emission).orElse(null),
        LiteratureRows.read(row.shared(HYDROGEN.LITERATURE_SHA256, Part.PUBLICATIONS)));
  }

  private static Hydrogen.Estimate estimate(Row row) {
    return new Hydrogen.Estimate(
        row.label(HYDROGEN_ESTIMATE.SOURCE, Hydrogen.Source.class),
        row.interval(HYDROGEN_ESTIMATE.MIN_LOG_N_HI_CM2),
        row.get(HYDROGEN_ESTIMATE.BASIS));
  }

  private static Hydrogen.Emission emission(Row row) {
    return new Hydrogen.Emission(
        row.get(HYDROGEN_EMISSION.SURVEY),
        row.array(HYDROGEN_EMISSION.LSR_VELOCITY_KMS_ARRAY),
        row.array(HYDROGEN_EMISSION.BRIGHTNESS_K_ARRAY),
        row.interval(HYDROGEN_EMISSION.MIN_LSR_KMS));
  }
}
