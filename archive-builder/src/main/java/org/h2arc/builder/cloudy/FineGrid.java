package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;

/** Equal cells that tile a box, indexed [log n_H][log I_UV/n_H][T]. */
final class FineGrid {
  private static final int DENSITY_CELLS = 50;
  private static final int FIELD_CELLS = 24;
  private static final int TEMPERATURE_CELLS = 20;

  /** The width of the one cell of a fixed parameter. */
  private static final double FIXED_STEP = 0.001;

  private static final int MARGIN_CELLS = 2;

  private final ParameterRanges box;
  private final Axis logDensity;
  private final Axis logFieldOverDensity;
  private final Axis temperatureK;

  FineGrid(ParameterRanges box) {
    this.box = box;
    logDensity = tiling(box.logDensity(), DENSITY_CELLS);
    logFieldOverDensity = tiling(box.logFieldOverDensity(), FIELD_CELLS);
    temperatureK = tiling(box.temperatureK(), TEMPERATURE_CELLS);
  }

  Axis logDensity() {
    return logDensity;
  }

  Axis logFieldOverDensity() {
    return logFieldOverDensity;
  }

  Axis temperatureK() {
    return temperatureK;
  }

  int size() {
    return logDensity.count() * logFieldOverDensity.count() * temperatureK.count();
  }

  int densityIndex(int cell) {
    return cell / (logFieldOverDensity.count() * temperatureK.count());
  }

  double logDensityAt(int cell) {
    return logDensity.at(densityIndex(cell));
  }

  double logFieldOverDensityAt(int cell) {
    return logFieldOverDensity.at(fieldIndex(cell));
  }

  double temperatureAt(int cell) {
    return temperatureK.at(temperatureIndex(cell));
  }

  /** One of the values that each cell has, in the grid's shape. */
  NumericArray array(double[][] ofEachCell, int index) {
    return array(Arrays.stream(ofEachCell).mapToDouble(cell -> cell[index]).toArray());
  }

  /** One value per cell, in the grid's shape. */
  NumericArray array(double[] values) {
    return NumericArray.float32(
        values, logDensity.count(), logFieldOverDensity.count(), temperatureK.count());
  }

  /** The box about the chosen cells, of which there must be one, with a margin. */
  ParameterRanges around(IntPredicate chosen) {
    int[] cells = IntStream.range(0, size()).filter(chosen).toArray();
    return new ParameterRanges(
        around(cells, this::densityIndex, logDensity, box.logDensity()),
        around(cells, this::fieldIndex, logFieldOverDensity, box.logFieldOverDensity()),
        around(cells, this::temperatureIndex, temperatureK, box.temperatureK()));
  }

  /** How much of this grid's volume a box within it takes up. */
  double shareOf(ParameterRanges part) {
    return share(part.logDensity(), box.logDensity())
        * share(part.logFieldOverDensity(), box.logFieldOverDensity())
        * share(part.temperatureK(), box.temperatureK());
  }

  private int fieldIndex(int cell) {
    return cell / temperatureK.count() % logFieldOverDensity.count();
  }

  private int temperatureIndex(int cell) {
    return cell % temperatureK.count();
  }

  private static Interval around(int[] cells, IntUnaryOperator index, Axis axis, Interval range) {
    var span = Arrays.stream(cells).map(index).summaryStatistics();
    double margin = (MARGIN_CELLS + 0.5) * axis.step();
    return new Interval(
        Math.max(range.min(), axis.at(span.getMin()) - margin),
        Math.min(range.max(), axis.at(span.getMax()) + margin));
  }

  private static double share(Interval part, Interval whole) {
    return whole.length() == 0 ? 1 : part.length() / whole.length();
  }

  private static Axis tiling(Interval range, int cells) {
    double step = range.length() / cells;
    return step == 0
        ? new Axis(range.min(), FIXED_STEP, 1)
        : new Axis(range.min() + step / 2, step, cells);
  }
}
