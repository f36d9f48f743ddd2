package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Model;

/** Probability over the cells of a fine grid, and over the slices of the models. */
final class GridPosterior {
  private final Model model;
  private final FineGrid grid;

  /** Indexed [slice][cell]. */
  private final double[][] massBySlice;

  private final double[] mass;
  private final double bestChiSquare;

  private GridPosterior(Model model, FineGrid grid, double[][] massBySlice, double bestChiSquare) {
    this.model = model;
    this.grid = grid;
    this.massBySlice = massBySlice;
    this.mass = new double[grid.size()];
    this.bestChiSquare = bestChiSquare;
    for (double[] slice : massBySlice) {
      Arrays.setAll(mass, cell -> mass[cell] + slice[cell]);
    }
  }

  /** Empty where no cell has an N(HI) and level columns that the data allow. */
  static Optional<GridPosterior> of(
      FineGrid grid, ModelSource source, ColumnLikelihood levels, AtomicLikelihood atomic) {
    return of(
        levels.model(),
        grid,
        source,
        columns -> {
          double ofAtoms = atomic.logLikelihood().applyAsDouble(columns[0]);
          return ofAtoms == Double.NEGATIVE_INFINITY
              ? ofAtoms
              : ofAtoms + levels.logLikelihood(Arrays.copyOfRange(columns, 1, columns.length));
        });
  }

  /** What the grid gives without any data. */
  static GridPosterior prior(FineGrid grid, ModelSource source) {
    return of(Model.COMBINED, grid, source, columns -> 0).orElseThrow();
  }

  private static Optional<GridPosterior> of(
      Model model, FineGrid grid, ModelSource source, ToDoubleFunction<double[]> logLikelihood) {
    double[][] weights =
        source.slices().stream()
            .map(
                slice ->
                    Arrays.stream(slice.models().on(grid))
                        .parallel()
                        .mapToDouble(
                            columns ->
                                Double.isNaN(columns[0])
                                    ? Double.NEGATIVE_INFINITY
                                    : logLikelihood.applyAsDouble(columns))
                        .toArray())
            .toArray(double[][]::new);
    double peak = Arrays.stream(weights).flatMapToDouble(Arrays::stream).max().orElseThrow();
    if (peak == Double.NEGATIVE_INFINITY) {
      return Optional.empty();
    }
    double total = 0;
    for (int slice = 0; slice < weights.length; slice++) {
      for (int cell = 0; cell < grid.size(); cell++) {
        weights[slice][cell] =
            FastMath.exp(weights[slice][cell] - peak)
                * source.slices().get(slice).weight()
                * source.temperatureWeight(grid.temperatureAt(cell));
        total += weights[slice][cell];
      }
    }
    for (double[] slice : weights) {
      for (int cell = 0; cell < slice.length; cell++) {
        slice[cell] /= total;
      }
    }
    return Optional.of(new GridPosterior(model, grid, weights, -2 * peak));
  }

  /** The parts weigh the same, whatever their evidence, as in the paper. */
  static GridPosterior mean(List<GridPosterior> parts) {
    FineGrid grid = parts.get(0).grid;
    double[][] mass = new double[parts.get(0).massBySlice.length][grid.size()];
    for (GridPosterior part : parts) {
      for (int slice = 0; slice < mass.length; slice++) {
        for (int cell = 0; cell < grid.size(); cell++) {
          mass[slice][cell] += part.massAt(slice, cell) / parts.size();
        }
      }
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

  double massAt(int slice, int cell) {
    return massBySlice[slice][cell];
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
