package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.CURVE_OF_GROWTH;
import static org.h2arc.migrations.jooq.Tables.PREDICTED_WIDTH;

import org.h2arc.store.model.CurveOfGrowth;
import org.h2arc.store.model.Model;

/** A {@link CurveOfGrowth} as rows. */
final class CurveRows {
  private CurveRows() {}

  static void write(Row component, CurveOfGrowth curve) {
    Row row =
        component
            .addChild(CURVE_OF_GROWTH)
            .label(CURVE_OF_GROWTH.MODEL, curve.model())
            .set(CURVE_OF_GROWTH.J, curve.j())
            .set(CURVE_OF_GROWTH.LOG_N_CM2, curve.logN())
            .set(CURVE_OF_GROWTH.B_KMS, curve.bKms())
            .axis(CURVE_OF_GROWTH.LOG_STRENGTH_MIN, curve.logStrength())
            .array(CURVE_OF_GROWTH.LOG_REDUCED_WIDTH_ARRAY, curve.logReducedWidth());
    for (CurveOfGrowth.Prediction prediction : curve.predictions()) {
      row.addChild(PREDICTED_WIDTH)
          .set(PREDICTED_WIDTH.LINE, prediction.line())
          .set(PREDICTED_WIDTH.WIDTH_MA, prediction.milliAngstrom());
    }
  }

  static CurveOfGrowth read(Row row) {
    return new CurveOfGrowth(
        row.label(CURVE_OF_GROWTH.MODEL, Model.class),
        row.get(CURVE_OF_GROWTH.J),
        row.number(CURVE_OF_GROWTH.LOG_N_CM2),
        row.number(CURVE_OF_GROWTH.B_KMS),
        row.axis(CURVE_OF_GROWTH.LOG_STRENGTH_MIN),
        row.array(CURVE_OF_GROWTH.LOG_REDUCED_WIDTH_ARRAY),
        row.children(PREDICTED_WIDTH).map(CurveRows::prediction).toList());
  }

  private static CurveOfGrowth.Prediction prediction(Row row) {
    return new CurveOfGrowth.Prediction(
        row.get(PREDICTED_WIDTH.LINE), row.number(PREDICTED_WIDTH.WIDTH_MA));
  }
}
