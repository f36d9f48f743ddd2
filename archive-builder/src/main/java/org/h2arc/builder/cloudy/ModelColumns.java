package org.h2arc.builder.cloudy;

/** Models of one depth and metallicity, which can be interpolated between their nodes. */
interface ModelColumns {
  /** Indexed [cell][N(HI), then each level]; NaNs in a cell that the nodes do not surround. */
  double[][] on(FineGrid grid);
}
