package org.h2arc.store.model;

import java.util.List;

/** What a result assumes about the levels' Doppler parameters. */
public enum Model implements Labelled {
  INDEPENDENT,
  SAME,
  INCREASING,
  /** A single set of columns given in the recipe. */
  PUBLISHED,
  /** A result that mixes models, or needs none. */
  COMBINED,
  /** The three Doppler models, weighted by their evidence. */
  AVERAGED,
  /** From the profile fit, and the same under every Doppler model of H2. */
  FITTED;

  /** The three priors over b, in the order of the paper. */
  public static List<Model> doppler() {
    return List.of(INDEPENDENT, SAME, INCREASING);
  }

  /** Where one value must stand for a quantity, the first of these that has it; as in the paper. */
  public static List<Model> byPreference() {
    return List.of(COMBINED, INCREASING, PUBLISHED, SAME, INDEPENDENT);
  }
}
