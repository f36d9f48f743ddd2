package org.h2arc.builder.posterior;

import java.util.List;
import org.h2arc.store.model.Model;

/**
 * A sampler's draws of a cloud whose levels share a structure, so that its posterior does not
 * factor into one grid per level.
 *
 * @param models one for each of {@link Model#doppler}, in that order
 */
public record CloudDraws(List<UnderModel> models) {
  /**
   * The draws under one Doppler model, indexed [level][draw].
   *
   * @param logBayesFactor the natural log, against independent Doppler parameters
   * @param logN summed over the parts
   * @param bKms of the main part
   */
  public record UnderModel(Model model, double logBayesFactor, double[][] logN, double[][] bKms) {}

  public CloudDraws {
    models = List.copyOf(models);
  }
}
