package org.h2arc.builder.cloudy;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.CloudyComparison.Prediction;
import org.h2arc.store.model.Quantities;

/** The models' columns, weighted by the posterior over every slice and cell. */
final class Predictions {
  /** Spans every column that a table of models may hold. */
  private static final Axis LOG_N = Axis.spanning(-ModelTable.MAX_LOG, ModelTable.MAX_LOG, 0.005);

  private Predictions() {}

  /** N(HI), and then this many levels. */
  static List<Prediction> of(
      GridPosterior posterior, ModelSource source, int levels, ModelError error) {
    double[][] weights = new double[levels + 1][LOG_N.count()];
    for (int slice = 0; slice < source.slices().size(); slice++) {
      double[][] columns = source.slices().get(slice).models().on(posterior.grid());
      for (int cell = 0; cell < columns.length; cell++) {
        for (int i = 0; i < weights.length; i++) {
          weights[i][LOG_N.nearest(columns[cell][i])] += posterior.massAt(slice, cell);
        }
      }
    }
    return IntStream.rangeClosed(0, levels)
        .mapToObj(
            i -> {
              Distribution logN = Distribution.of(LOG_N, weights[i]);
              return new Prediction(
                  i == 0 ? Quantities.ATOMIC_COLUMN : Quantities.levelColumn(i - 1),
                  logN.quantile(0.16),
                  logN.quantile(0.5),
                  logN.quantile(0.84),
                  error.dex());
            })
        .toList();
  }
}
