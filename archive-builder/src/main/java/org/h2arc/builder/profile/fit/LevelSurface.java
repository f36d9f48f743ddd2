package org.h2arc.builder.profile.fit;

import java.util.List;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.LineShape;
import org.h2arc.builder.profile.model.Parameters;

/** The chi-square of one absorber at any column and Doppler parameter, up to a constant. */
public final class LevelSurface {
  private final Parameters best;
  private final int absorber;
  private final Substitution substitution;

  public LevelSurface(Linearisation fit, Priors priors, int absorber) {
    best = fit.model().parameters();
    this.absorber = absorber;
    Layout layout = best.problem().layout();
    substitution =
        new Substitution(
            fit,
            priors,
            other -> other == absorber,
            k -> k == layout.logN(absorber) || k == layout.lnB(absorber));
  }

  public double chiSquare(double logN, double bKms) {
    LineShape shape = new LineShape(bKms, best.problem().cellKms(), false);
    List<LineProfile> lines = best.problem().visibleProfiles(absorber, logN, shape);
    return substitution.chiSquare(
        List.of(new Substitution.Trial(lines, best.velocityKms(absorber))));
  }

  public double chiSquareOfNone() {
    return substitution.chiSquare(List.of());
  }
}
