package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.LEVEL_LIKELIHOOD;
import static org.h2arc.migrations.jooq.Tables.LEVEL_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.MODEL_POSTERIOR;

import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.ModelPosterior;

/** A component's likelihoods and posteriors as rows. */
final class PosteriorRows {
  private PosteriorRows() {}

  static void write(Row component, LevelLikelihood level) {
    component
        .addChild(LEVEL_LIKELIHOOD)
        .set(LEVEL_LIKELIHOOD.J, level.j())
        .set(LEVEL_LIKELIHOOD.LINE_COUNT, level.lineCount())
        .set(LEVEL_LIKELIHOOD.DELTA_CHI_SQUARE, level.deltaChiSquare())
        .axis(LEVEL_LIKELIHOOD.LOG_N_MIN_CM2, level.grid().logN())
        .axis(LEVEL_LIKELIHOOD.B_MIN_KMS, level.grid().bKms())
        .array(LEVEL_LIKELIHOOD.LOG_LIKELIHOOD_ARRAY, level.grid().logLikelihood());
  }

  static void write(Row component, ModelPosterior posterior) {
    Row row =
        component
            .addChild(MODEL_POSTERIOR)
            .label(MODEL_POSTERIOR.MODEL, posterior.model())
            .set(MODEL_POSTERIOR.LOG_BAYES_FACTOR, posterior.logBayesFactor())
            .distribution(MODEL_POSTERIOR.TOTAL_LOG_N_MIN_CM2, posterior.totalLogN());
    for (LevelPosterior level : posterior.levels()) {
      Row levelRow =
          row.addChild(LEVEL_POSTERIOR)
              .set(LEVEL_POSTERIOR.J, level.j())
              .array(LEVEL_POSTERIOR.LOG_WEIGHT_OVER_B_ARRAY, level.logWeightOverB())
              .distribution(LEVEL_POSTERIOR.LOG_N_MIN_CM2, level.logN())
              .distribution(LEVEL_POSTERIOR.B_MIN_KMS, level.bKms())
              .set(LEVEL_POSTERIOR.CLEAR_OF_FLOOR, level.clearOfFloor())
              .set(LEVEL_POSTERIOR.BEATS_ZERO, level.beatsZero())
              .array(LEVEL_POSTERIOR.DRAWN_LOG_N_CELLS_ARRAY, level.drawnLogNCells())
              .array(LEVEL_POSTERIOR.DRAWN_B_CELLS_ARRAY, level.drawnBCells());
      if (level.mass() != null) {
        levelRow.array(LEVEL_POSTERIOR.MASS_ARRAY, level.mass());
      }
    }
  }

  static LevelLikelihood likelihood(Row row) {
    return new LevelLikelihood(
        row.get(LEVEL_LIKELIHOOD.J),
        row.get(LEVEL_LIKELIHOOD.LINE_COUNT),
        row.number(LEVEL_LIKELIHOOD.DELTA_CHI_SQUARE),
        new LikelihoodGrid(
            row.axis(LEVEL_LIKELIHOOD.LOG_N_MIN_CM2),
            row.axis(LEVEL_LIKELIHOOD.B_MIN_KMS),
            row.array(LEVEL_LIKELIHOOD.LOG_LIKELIHOOD_ARRAY)));
  }

  static ModelPosterior posterior(Row row) {
    return new ModelPosterior(
        row.label(MODEL_POSTERIOR.MODEL, Model.class),
        row.number(MODEL_POSTERIOR.LOG_BAYES_FACTOR),
        row.children(LEVEL_POSTERIOR).map(PosteriorRows::level).toList(),
        row.areNull(MODEL_POSTERIOR.TOTAL_MASS_ARRAY)
            ? null
            : row.distribution(MODEL_POSTERIOR.TOTAL_LOG_N_MIN_CM2));
  }

  private static LevelPosterior level(Row row) {
    return new LevelPosterior(
        row.get(LEVEL_POSTERIOR.J),
        row.array(LEVEL_POSTERIOR.LOG_WEIGHT_OVER_B_ARRAY),
        row.distribution(LEVEL_POSTERIOR.LOG_N_MIN_CM2),
        row.distribution(LEVEL_POSTERIOR.B_MIN_KMS),
        row.get(LEVEL_POSTERIOR.CLEAR_OF_FLOOR),
        row.get(LEVEL_POSTERIOR.BEATS_ZERO),
        row.array(LEVEL_POSTERIOR.DRAWN_LOG_N_CELLS_ARRAY),
        row.array(LEVEL_POSTERIOR.DRAWN_B_CELLS_ARRAY),
        row.areNull(LEVEL_POSTERIOR.MASS_ARRAY) ? null : row.array(LEVEL_POSTERIOR.MASS_ARRAY));
  }
}
