package org.h2arc.builder.continuum;

import org.h2arc.store.model.Interval;

/**
 * The stretch that one continuum fit serves. Tiles are fixed on the scale of {@link Positions},
 * whatever the lines and masks, so a change in one place leaves the fits elsewhere as they were.
 */
public record Tile(int index, double elementKms) {
  /** A tile's length in resolution elements: about 5 Angstrom for FUSE. */
  private static final double ELEMENTS = 75;

  /**
   * The fit also sees this many resolution elements on each side, so that it is anchored at the
   * ends.
   */
  private static final double MARGIN_ELEMENTS = 22;

  /** Room for the window of a line at the very edge. */
  private static final double OVERHANG_ELEMENTS = 6;

  public static Tile at(double position, Pixels pixels) {
    double elementKms = pixels.elementKms();
    return new Tile((int) Math.floor(position / (ELEMENTS * elementKms)), elementKms);
  }

  public boolean holds(double position) {
    return Math.floor(position / (ELEMENTS * elementKms)) == index;
  }

  public Interval core() {
    return widened(0);
  }

  /** The pixels that the fit sees. */
  Interval fitted() {
    return widened(MARGIN_ELEMENTS);
  }

  /** The pixels that lines may be measured on, for which the fit is archived. */
  public Interval served() {
    return widened(OVERHANG_ELEMENTS);
  }

  private Interval widened(double elements) {
    return Positions.around(
        (index + 0.5) * ELEMENTS * elementKms, (ELEMENTS / 2 + elements) * elementKms);
  }
}
