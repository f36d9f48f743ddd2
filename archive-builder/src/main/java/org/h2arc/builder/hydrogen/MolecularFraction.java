package org.h2arc.builder.hydrogen;

/** The sightline-averaged share of un-ionised hydrogen nuclei that are in molecules. */
final class MolecularFraction {
  private MolecularFraction() {}

  /** log10 of N(H) = N(HI) + 2 N(H2). */
  static double logTotal(double logNHi, double logNH2) {
    return StrictMath.log10(StrictMath.pow(10, logNHi) + 2 * StrictMath.pow(10, logNH2));
  }

  /** f = 2 N(H2) / N(H). */
  static double of(double logNHi, double logNH2) {
    return 1 / (1 + StrictMath.pow(10, logNHi - logNH2) / 2);
  }
}
