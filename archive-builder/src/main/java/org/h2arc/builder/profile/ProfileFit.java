package org.h2arc.builder.profile;

import java.util.List;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Spectroscopy;

/**
 * The outcome of the profile method.
 *
 * @param clouds the components that enter from spectra, in the recipe's order
 */
public record ProfileFit(
    Spectroscopy spectroscopy,
    List<FittedCloud> clouds,
    ColumnCorrelation correlation,
    List<Notice> notices) {
  public ProfileFit {
    clouds = List.copyOf(clouds);
    notices = List.copyOf(notices);
  }
}
