package org.h2arc.builder.profile.model;

/**
 * The line-spread function at one wavelength.
 *
 * @param source where it comes from, in a few words
 * @param guessed whether that source describes some other wavelength or setting
 */
public record Kernel(LineSpread shape, double fwhmKms, String source, boolean guessed) {
  public static Kernel gaussian(double fwhmKms) {
    return new Kernel(LineSpread.GAUSSIAN, fwhmKms, "a Gaussian", false);
  }

  public Kernel withFwhmKms(double fwhmKms) {
    return new Kernel(shape, fwhmKms, source, guessed);
  }
}
