package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.HYDROGEN_ESTIMATE;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_FIGURE;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_LAG;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS_PANEL;

import org.h2arc.store.StoredRow;
import org.h2arc.store.text.Numbers;
import org.jooq.Field;

/** Phrases for the derived values that no row of results shows. */
final class DerivedWords {
  /** The unit in which a column without an error of its own is said to move. */
  private static final double COLUMN_DEX = 0.1;

  private DerivedWords() {}

  static void estimate(RowChange change) {
    Field<Double> min = HYDROGEN_ESTIMATE.MIN_LOG_N_HI_CM2;
    Field<Double> max = HYDROGEN_ESTIMATE.MAX_LOG_N_HI_CM2;
    change
        .about("log N(HI), " + change.get(HYDROGEN_ESTIMATE.SOURCE))
        .shown(
            (row, extra) ->
                Numbers.fixed(row.number(min), 3 + extra)
                    + " to "
                    + Numbers.fixed(row.number(max), 3 + extra))
        .measured(Movement.ofEnds(min, max, COLUMN_DEX))
        .covers(min, max);
  }

  static void panel(RowChange change) {
    change
        .about(
            "V_phi at V_R = "
                + Numbers.shortest(change.rows().either().number(KINEMATICS_PANEL.RADIAL_KMS)))
        .measured(Movement.ofArray(KINEMATICS_PANEL.ROTATION_KMS_ARRAY, Movement.VELOCITY_KMS))
        .coversTheRest();
  }

  static void lag(RowChange change) {
    change
        .about(
            "V_z for a lag of "
                + Numbers.shortest(change.rows().either().number(KINEMATICS_LAG.LAG_KMS_PER_KPC))
                + " in panel "
                + (change.get(KINEMATICS_LAG.PANEL) + 1))
        .measured(Movement.ofArray(KINEMATICS_LAG.VERTICAL_KMS_ARRAY, Movement.VELOCITY_KMS))
        .coversTheRest();
  }

  static void figure(RowChange change) {
    RowChange.Phrase phrase =
        change
            .about(change.get(KINEMATICS_FIGURE.FIGURE))
            .shown(
                (row, extra) ->
                    (Numbers.significant(row.number(KINEMATICS_FIGURE.AMOUNT), 4 + extra)
                            + " "
                            + row.get(KINEMATICS_FIGURE.UNIT))
                        .strip());
    if (change.rows().stream().allMatch(row -> error(row) > 0)) {
      phrase.measured(
          (old, now) ->
              Movement.ofMeasurement(
                  old.number(KINEMATICS_FIGURE.AMOUNT),
                  error(old),
                  now.number(KINEMATICS_FIGURE.AMOUNT),
                  error(now)));
    }
    phrase.covers(
        KINEMATICS_FIGURE.AMOUNT, KINEMATICS_FIGURE.MIN_AMOUNT, KINEMATICS_FIGURE.MAX_AMOUNT);
  }

  private static double error(StoredRow figure) {
    return (figure.number(KINEMATICS_FIGURE.MAX_AMOUNT)
            - figure.number(KINEMATICS_FIGURE.MIN_AMOUNT))
        / 2;
  }
}
