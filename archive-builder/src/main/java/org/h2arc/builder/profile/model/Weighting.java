package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.store.model.Mask;

/**
 * How a window's bins count in the fit.
 *
 * @param weight one over each bin's scaled error, or zero where it is masked
 */
public record Weighting(List<Mask> masks, double noiseFactor, double[] weight) {
  public static Weighting of(Window window, List<Mask> masks, double noiseFactor) {
    double[] weight = new double[window.bins().count()];
    Arrays.setAll(weight, i -> 1 / (noiseFactor * window.bins().error()[i]));
    for (Mask mask : masks) {
      window.bins().within(Positions.of(mask.wavelengthA())).forEach(i -> weight[i] = 0);
    }
    return new Weighting(masks, noiseFactor, weight);
  }

  public boolean masksAll() {
    for (double one : weight) {
      if (one != 0) {
        return false;
      }
    }
    return true;
  }
}
