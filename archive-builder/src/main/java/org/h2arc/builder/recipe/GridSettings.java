package org.h2arc.builder.recipe;

import org.h2arc.store.grid.Axis;

/** The axes of the likelihood grids, and the highest level fitted from spectra. */
public record GridSettings(Axis logN, Axis bKms, int jMax) {
  /** The grid of Tchernyshyov (2022). */
  public static final GridSettings PAPER =
      new GridSettings(Axis.spanning(12, 18, 0.015), Axis.spanning(0.1375, 9.8875, 0.0375), 4);
}
