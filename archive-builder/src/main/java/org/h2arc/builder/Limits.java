package org.h2arc.builder;

import java.util.Locale;
import org.h2arc.store.error.H2arcException;

/**
 * Bounds on input, far above real use. Each is checked before the memory that it guards is taken.
 */
public enum Limits {
  RECIPE_BYTES(1 << 20, "bytes in a recipe", "Check that it is the recipe"),
  FILE_BYTES(64 << 20, "bytes in a file", "Cut the file down to the data needed"),
  UNPACKED_BYTES(64 << 20, "bytes unpacked", "Cut the file down to the data needed"),
  INPUT_BYTES(128 << 20, "bytes in the files of a recipe", "Name fewer or smaller files"),
  FILES(10_000, "files in a recipe", "Narrow the pattern"),
  FITS_HDUS(1_000, "HDUs in a FITS file", "Save the spectrum in a file of its own"),
  TABLE_CELLS(10_000_000, "cells in a table", "Remove the rows or columns not needed"),
  TABLE_COLUMNS(1_000, "columns in a table", "Save it with one row per pixel or line"),
  LATEX_BYTES(4 << 20, "characters in a LaTeX table", "Save the table as CSV"),
  WIDTH_ROWS(100_000, "rows in a table of widths", "Give one row per line and segment"),
  PIXELS(2_000_000, "pixels in a sightline", "Keep the range that holds H2 lines, or coadd"),
  SEGMENTS(500, "segments in a sightline", "Coadd the exposures"),
  COMPONENTS(50, "components in a recipe", "Keep those that the spectrum resolves"),
  AXIS_CELLS(Short.MAX_VALUE, "cells on a grid axis", "Use a larger step"),
  GRID_CELLS(2_000_000, "cells in a grid", "Use larger steps or narrower ranges");

  private final int max;
  private final String what;
  private final String wayOut;

  Limits(int max, String what, String wayOut) {
    this.max = max;
    this.what = what;
    this.wayOut = wayOut;
  }

  /** What is counted, such as "bytes in a file". */
  String what() {
    return what;
  }

  public int max() {
    return max;
  }

  /** Refuses an amount past this limit, naming the place that asks for it. */
  public void check(long amount, String place) {
    if (amount > max) {
      throw new H2arcException(
          String.format(
              Locale.ROOT, "%s: over the limit of %,d %s. %s.", place, max, what, wayOut));
    }
  }
}
