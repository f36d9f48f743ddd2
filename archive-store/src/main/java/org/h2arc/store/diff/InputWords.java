package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.CLOUD;
import static org.h2arc.migrations.jooq.Tables.INPUT_FILE;
import static org.h2arc.migrations.jooq.Tables.SETTING;
import static org.h2arc.migrations.jooq.Tables.SUMMARY;

import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;

/** Phrases for the causes: recipe keys, files, the target and its components. */
final class InputWords {
  private InputWords() {}

  static void setting(RowChange change) {
    change
        .about(change.get(SETTING.SETTING_KEY))
        .shown(
            (row, extra) ->
                row.get(SETTING.SETTING_VALUE).isEmpty() ? "\"\"" : row.get(SETTING.SETTING_VALUE))
        .covers(SETTING.SETTING_VALUE);
  }

  static void file(RowChange change) {
    change
        .about("file " + change.get(INPUT_FILE.INPUT_KEY))
        .shown(
            (row, extra) ->
                name(change, row)
                    + ", "
                    + ChangedCells.fingerprint(row.get(INPUT_FILE.BLOB_SHA256)))
        .ofKind()
        .coversTheRest();
  }

  /** The name belongs to the version, and is in no row of the sightline. */
  private static String name(RowChange change, StoredRow file) {
    Pair<Sightline> both = change.sightlines();
    Sightline owner = file.equals(change.rows().before()) ? both.old() : both.now();
    return owner.inputs().files().get(file.ordinal()).name();
  }

  static void summary(RowChange change) {
    change
        .about("simulated")
        .shown((row, extra) -> row.get(SUMMARY.SIMULATED).toString())
        .covers(SUMMARY.SIMULATED);
    change.about("position").ofKind().covers(SUMMARY.RA_DEG, SUMMARY.DEC_DEG);
    change.about("sightline").ofKind().coversTheRest();
  }

  static void cloud(RowChange change) {
    change.about("component").ofKind().covers(CLOUD.ENTRY, CLOUD.VELOCITY_KMS);
    change
        .about("fitted velocity")
        .in(Section.WIDTHS)
        .at(Stage.PROFILE)
        .shown(SpectralWords.kms(CLOUD.FITTED_VELOCITY_KMS))
        .measured(Movement.of(CLOUD.FITTED_VELOCITY_KMS, Movement.VELOCITY_KMS))
        .covers(CLOUD.FITTED_VELOCITY_KMS);
  }
}
