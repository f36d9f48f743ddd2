package org.h2arc.store.model;

import java.util.List;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;

/**
 * A level's curve of growth at the most probable cell of its posterior.
 *
 * @param logStrength log10 of N f lambda, with N in cm^-2 and lambda in Angstrom
 * @param logReducedWidth log10 of W / lambda along that axis, for the lines' median damping
 * @param predictions for each line used, with its own damping
 */
public record CurveOfGrowth(
    Model model,
    int j,
    double logN,
    double bKms,
    Axis logStrength,
    NumericArray logReducedWidth,
    List<Prediction> predictions) {
  /** The model's equivalent width of one line. */
  public record Prediction(String line, double milliAngstrom) {}

  public CurveOfGrowth {
    predictions = List.copyOf(predictions);
  }
}
