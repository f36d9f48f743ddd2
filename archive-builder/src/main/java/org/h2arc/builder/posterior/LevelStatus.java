package org.h2arc.builder.posterior;

import org.apiguardian.api.API;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Status;

/** What a level's posterior may claim: no more than the data say, whatever the grid adds. */
@API(status = API.Status.INTERNAL)
public final class LevelStatus {
  /** The share of an axis that counts as its edge. */
  private static final double EDGE = 0.02;

  /** A normal density falls by this factor at two standard deviations. */
  private static final double EXCLUDED = StrictMath.exp(-2);

  /** An end of an axis. */
  public enum Edge {
    LOWEST,
    HIGHEST;

    /** The mass at this edge, over what a flat distribution has there. */
    double excess(Distribution marginal) {
      double[] mass = marginal.mass().toDoubles();
      int cells = cells(marginal);
      double held = 0;
      for (int i = 0; i < cells; i++) {
        held += mass[this == HIGHEST ? mass.length - 1 - i : i];
      }
      return held * mass.length / cells;
    }

    /** Whether the distribution runs into this edge, so that a longer axis would move it. */
    public boolean cuts(Distribution marginal) {
      return excess(marginal) > EXCLUDED;
    }

    static int cells(Distribution marginal) {
      return (int) Math.ceil(EDGE * marginal.axis().count());
    }
  }

  private LevelStatus() {}

  public static Status of(JointPosterior.Level level) {
    Distribution logN = level.posterior().logN();
    if (!level.likelihood().isConstrained()) {
      return Status.NOT_MEASURED;
    } else if (!level.posterior().isDetected()) {
      return Edge.HIGHEST.cuts(logN) ? Status.NOT_MEASURED : Status.UPPER_LIMIT;
    }
    boolean isBeyondGrid = logN.axis().nearest(logN.quantile(0.5)) == logN.axis().count() - 1;
    return isBeyondGrid ? Status.LOWER_LIMIT : Status.MEASURED;
  }
}
