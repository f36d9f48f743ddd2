package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;

/** Probability over the cells of a fine grid, whose prior is uniform. */
final class GridPosterior {
  private final Model model;
  private final FineGrid grid;
  private final double[] mass;
  private final double bestChiSquare;

  private GridPosterior(Model model, FineGrid grid, double[] mass, double bestChiSquare) {
    this.model = model;
    this.grid = grid;
    this.mass = mass;
    this.bestChiSquare = bestChiSquare;
  }

  /** Empty where no cell has its N(HI) in range and level columns that the data allow. */
  static Optional<GridPosterior> of(FineGrid grid, ColumnLikelihood likelihood, Interval logNHi) {
    double[] logs =
        IntStream.range(0, grid.size())
            .parallel()
            .mapToDouble(
                cell ->
                    logNHi.contains(grid.logNHi(cell))
                        ? likelihood.logLikelihood(grid.logNLevels(cell))
                        : Double.NEGATIVE_INFINITY)
            .toArray();
    double peak = Arrays.stream(logs).max().orElseThrow();
    if (peak == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    double total = 0;
    double[] mass = new double[logs.length];
    for (int cell = 0; cell < mass.length; cell++) {
      mass[cell] = FastMath.exp(logs[cell] - peak);
      total += mass[cell];
    }
    for (int cell = 0; cell < mass.length; cell++) {
      mass[cell] /= total;
    }
    return Optional.of(new GridPosterior(likelihood.model(), grid, mass, -2 * peak));
  }

  /** The parts weigh the same, whatever their evidence, as in the paper. */
  static GridPosterior mean(List<GridPosterior> parts) {
    FineGrid grid = parts.get(0).grid;
    double[] mass = new double[grid.size()];
    for (GridPosterior part : parts) {
      Arrays.setAll(mass, cell -> mass[cell] + part.mass[cell] / parts.size());
    }
    double worst = parts.stream().mapToDouble(part -> part.bestChiSquare).max().orElseThrow();
    return new GridPosterior(Model.COMBINED, grid, mass, worst);
  }

  FineGrid grid() {
    return grid;
  }

  /** By how much the best model falls short of a perfect match; for a mean, the worst part's. */
  double bestChiSquare() {
    return bestChiSquare;
  }

  double massAt(int cell) {
    return mass[cell];
  }

  double massWhere(IntPredicate cells) {
    double sum = 0;
    for (int cell = 0; cell < mass.length; cell++) {
      sum += cells.test(cell) ? mass[cell] : 0;
    }
    return sum;
  }

  /** How many equally likely cells would spread the mass as much. */
  double effectiveCells() {
    double squares = 0;
    for (double cell : mass) {
      squares += cell * cell;
    }
    return 1 / squares;
  }

  CloudyComparison.Posterior archived() {
    ProbabilityMap map = densityByField();
    return new CloudyComparison.Posterior(
        model,
        grid.array(mass),
        map.rowMarginal(),
        map.columnMarginal(),
        NumericArray.float32(map.toDoubles(), map.rows().count(), map.columns().count()));
  }

  /** Shears the grid into log I_UV, sharing each cell among the cells that it overlaps. */
  private ProbabilityMap densityByField() {
    Axis density = grid.logDensity();
    Axis ratio = grid.logFieldOverDensity();
    Axis field = fieldAxis(density, ratio);
    double step = field.step();
    double[] weights = new double[density.count() * field.count()];
    for (int cell = 0; cell < mass.length; cell++) {
      double centre = grid.logDensityAt(cell) + grid.logFieldOverDensityAt(cell);
      double from = centre - ratio.step() / 2;
      double to = centre + ratio.step() / 2;
      for (int k = field.nearest(from); k <= field.nearest(to); k++) {
        double overlap =
            Math.min(to, field.at(k) + step / 2) - Math.max(from, field.at(k) - step / 2);
        weights[grid.densityIndex(cell) * field.count() + k] += mass[cell] * Math.max(0, overlap);
      }
    }
    return ProbabilityMap.of(density, field, weights);
  }

  /** At a fixed ratio each density has one field, which must lie at the centre of its cell. */
  private static Axis fieldAxis(Axis density, Axis ratio) {
    if (ratio.count() == 1) {
      return new Axis(density.min() + ratio.min(), density.step(), density.count());
    }
    double lowest = density.min() + ratio.min() - ratio.step() / 2;
    double span = density.max() + ratio.max() + ratio.step() / 2 - lowest;
    double step = density.count() > 1 ? Math.max(density.step(), span / 200) : ratio.step();
    return new Axis(lowest + step / 2, step, (int) Math.ceil(span / step - 1e-9));
  }
}
