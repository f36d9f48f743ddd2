package org.h2arc.store.model;

import java.util.function.ToDoubleFunction;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * The best-fitting model over consecutive pixels. A segment's windows do not overlap.
 *
 * @param model continuum times absorption, in the segment's flux unit
 * @param residual data less model in units of the scaled error; NaN where the fit left a pixel out
 * @param lineSpread none in a version that release 1.0.0 built
 */
public record ProfileWindow(
    String segment,
    int firstPixel,
    NumericArray model,
    NumericArray residual,
    double chiSquare,
    double degreesOfFreedom,
    @Nullable Spread lineSpread) {
  /**
   * The line-spread function that the model was blurred with.
   *
   * @param source where its shape came from, in a few words
   * @param fwhmKms of that shape, without the halo
   * @param haloShare of the light, in a fitted Gaussian halo
   * @param width90Kms the full width that holds 90 % of all the light
   */
  public record Spread(String source, double fwhmKms, double haloShare, double width90Kms) {}

  /** A window of format 1. */
  public ProfileWindow(
      String segment,
      int firstPixel,
      NumericArray model,
      NumericArray residual,
      double chiSquare,
      double degreesOfFreedom) {
    this(segment, firstPixel, model, residual, chiSquare, degreesOfFreedom, null);
  }

  /** One of the line spread's numbers, or NaN if it was not recorded. */
  public double ofLineSpread(ToDoubleFunction<Spread> number) {
    return lineSpread == null ? Double.NaN : number.applyAsDouble(lineSpread);
  }
}
