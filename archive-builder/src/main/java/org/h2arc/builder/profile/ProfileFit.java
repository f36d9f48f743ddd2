package org.h2arc.builder.profile;

import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.profile.species.SpeciesFit;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Spectroscopy;

/**
 * The outcome of the profile method.
 *
 * @param clouds the components that enter from spectra, in the recipe's order
 * @param results those that need no Doppler model, such as the velocities
 * @param inForest whether a forest may be to blame if no line can be used
 * @param species those other than H2
 */
public record ProfileFit(
    Spectroscopy spectroscopy,
    List<FittedCloud> clouds,
    ColumnCorrelation correlation,
    List<Notice> notices,
    List<Result> results,
    boolean inForest,
    @API(status = API.Status.INTERNAL) List<SpeciesFit> species) {
  @API(status = API.Status.INTERNAL)
  public ProfileFit {
    clouds = List.copyOf(clouds);
    notices = List.copyOf(notices);
    results = List.copyOf(results);
    species = List.copyOf(species);
  }

  /** A fit with no results of its own. */
  public ProfileFit(
      Spectroscopy spectroscopy,
      List<FittedCloud> clouds,
      ColumnCorrelation correlation,
      List<Notice> notices) {
    this(spectroscopy, clouds, correlation, notices, List.of(), false, List.of());
  }
}
