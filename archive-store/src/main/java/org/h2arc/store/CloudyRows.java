package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.CLOUDY;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_LEVEL;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_NODE;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_NODE_LEVEL;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.CLOUDY_PREDICTION;

import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Model;

/** A {@link CloudyComparison} as rows. */
final class CloudyRows {
  private CloudyRows() {}

  static void write(Row component, CloudyComparison cloudy) {
    Row row =
        component
            .addChild(CLOUDY)
            .set(CLOUDY.DESCRIPTION, cloudy.description())
            .axis(CLOUDY.LOG_DENSITY_MIN_CM3, cloudy.logDensity())
            .axis(CLOUDY.LOG_FIELD_PER_DENSITY_MIN, cloudy.logFieldOverDensity())
            .axis(CLOUDY.TEMPERATURE_MIN_K, cloudy.temperatureK())
            .array(CLOUDY.LOG_N_HI_CM2_ARRAY, cloudy.fineLogNHi());
    for (int j = 0; j < cloudy.fineLogNLevels().size(); j++) {
      row.addChild(CLOUDY_LEVEL)
          .set(CLOUDY_LEVEL.J, j)
          .array(CLOUDY_LEVEL.LOG_N_CM2_ARRAY, cloudy.fineLogNLevels().get(j));
    }
    for (int i = 0; i < cloudy.nodes().size(); i++) {
      write(row.addChild(CLOUDY_NODE).set(CLOUDY_NODE.NODE, i), cloudy.nodes().get(i));
    }
    for (CloudyComparison.Posterior posterior : cloudy.posteriors()) {
      row.addChild(CLOUDY_POSTERIOR)
          .label(CLOUDY_POSTERIOR.MODEL, posterior.model())
          .array(CLOUDY_POSTERIOR.MASS_ARRAY, posterior.mass())
          .distribution(CLOUDY_POSTERIOR.LOG_DENSITY_MIN_CM3, posterior.logDensity())
          .distribution(CLOUDY_POSTERIOR.LOG_FIELD_MIN_DRAINE, posterior.logField())
          .array(CLOUDY_POSTERIOR.DENSITY_BY_FIELD_ARRAY, posterior.densityByField());
    }
    for (CloudyComparison.Prediction prediction : cloudy.predictions()) {
      row.addChild(CLOUDY_PREDICTION)
          .set(CLOUDY_PREDICTION.QUANTITY, prediction.quantity())
          .set(CLOUDY_PREDICTION.P16, prediction.p16())
          .set(CLOUDY_PREDICTION.MEDIAN, prediction.median())
          .set(CLOUDY_PREDICTION.P84, prediction.p84())
          .set(CLOUDY_PREDICTION.MODEL_ERROR_DEX, prediction.modelErrorDex());
    }
  }

  private static void write(Row row, CloudyComparison.Node node) {
    row.set(CLOUDY_NODE.LOG_DENSITY_CM3, node.logDensity())
        .set(CLOUDY_NODE.LOG_FIELD_PER_DENSITY, node.logFieldOverDensity())
        .set(CLOUDY_NODE.TEMPERATURE_K, node.temperatureK())
        .set(CLOUDY_NODE.LOG_N_HI_CM2, node.logNHi());
    for (int j = 0; j < node.logNLevels().size(); j++) {
      row.addChild(CLOUDY_NODE_LEVEL)
          .set(CLOUDY_NODE_LEVEL.J, j)
          .set(CLOUDY_NODE_LEVEL.LOG_N_CM2, node.logNLevels().get(j));
    }
  }

  static CloudyComparison read(Row row) {
    return new CloudyComparison(
        row.get(CLOUDY.DESCRIPTION),
        row.children(CLOUDY_NODE).map(CloudyRows::node).toList(),
        row.axis(CLOUDY.LOG_DENSITY_MIN_CM3),
        row.axis(CLOUDY.LOG_FIELD_PER_DENSITY_MIN),
        row.axis(CLOUDY.TEMPERATURE_MIN_K),
        row.array(CLOUDY.LOG_N_HI_CM2_ARRAY),
        row.children(CLOUDY_LEVEL).map(level -> level.array(CLOUDY_LEVEL.LOG_N_CM2_ARRAY)).toList(),
        row.children(CLOUDY_POSTERIOR).map(CloudyRows::posterior).toList(),
        row.children(CLOUDY_PREDICTION).map(CloudyRows::prediction).toList());
  }

  private static CloudyComparison.Prediction prediction(Row row) {
    return new CloudyComparison.Prediction(
        row.get(CLOUDY_PREDICTION.QUANTITY),
        row.number(CLOUDY_PREDICTION.P16),
        row.number(CLOUDY_PREDICTION.MEDIAN),
        row.number(CLOUDY_PREDICTION.P84),
        row.number(CLOUDY_PREDICTION.MODEL_ERROR_DEX));
  }

  private static CloudyComparison.Node node(Row row) {
    return new CloudyComparison.Node(
        row.number(CLOUDY_NODE.LOG_DENSITY_CM3),
        row.number(CLOUDY_NODE.LOG_FIELD_PER_DENSITY),
        row.number(CLOUDY_NODE.TEMPERATURE_K),
        row.number(CLOUDY_NODE.LOG_N_HI_CM2),
        row.children(CLOUDY_NODE_LEVEL)
            .map(level -> level.number(CLOUDY_NODE_LEVEL.LOG_N_CM2))
            .toList());
  }

  private static CloudyComparison.Posterior posterior(Row row) {
    return new CloudyComparison.Posterior(
        row.label(CLOUDY_POSTERIOR.MODEL, Model.class),
        row.array(CLOUDY_POSTERIOR.MASS_ARRAY),
        row.distribution(CLOUDY_POSTERIOR.LOG_DENSITY_MIN_CM3),
        row.distribution(CLOUDY_POSTERIOR.LOG_FIELD_MIN_DRAINE),
        row.array(CLOUDY_POSTERIOR.DENSITY_BY_FIELD_ARRAY));
  }
}
