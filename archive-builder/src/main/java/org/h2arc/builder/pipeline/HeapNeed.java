package org.h2arc.builder.pipeline;

import java.util.Locale;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Observation;

/**
 * About how much heap a sightline needs, so that one which cannot fit is refused before it is
 * analysed. The terms are fitted to the live heap of builds by widths, with 12 components on a
 * coarse grid and on the default one, and with 500,000 and 2,000,000 pixels.
 *
 * @param levels over all components
 * @param cells in the grid of one level
 */
record HeapNeed(long levels, long cells, long pixels) {
  private static final long MB = 1 << 20;
  private static final long BASE_BYTES = 35 * MB;

  /** A level's draws under every Doppler model. */
  private static final long BYTES_PER_LEVEL = 1800 << 10;

  private static final long BYTES_PER_CELL = 8;
  private static final long BYTES_PER_PIXEL = 200;

  /** A collector cannot fill the whole heap with live data. */
  private static final double HEADROOM = 1.25;

  private static final long ADVISED_STEP_MB = 512;

  static HeapNeed of(Recipe recipe, Observation observation, int levelsOfTables) {
    long fromSpectra =
        recipe.components().stream().filter(cloud -> cloud.entry() == Cloud.Entry.SPECTRA).count();
    GridSettings grid = recipe.grid();
    return new HeapNeed(
        levelsOfTables + fromSpectra * (grid.jMax() + 1),
        (long) grid.logN().count() * grid.bKms().count(),
        observation.segments().stream().mapToLong(segment -> segment.flux().length()).sum());
  }

  void require(long heapBytes, InputFile recipe) {
    long live =
        BASE_BYTES + levels * (BYTES_PER_LEVEL + cells * BYTES_PER_CELL) + pixels * BYTES_PER_PIXEL;
    long neededMb = (long) (HEADROOM * live) / MB;
    if (neededMb > heapBytes / MB) {
      throw new H2arcException(
          String.format(
              Locale.ROOT,
              "%s: %,d levels and %,d pixels need a heap of about %d MB, and Java has %d MB. Set H2ARC_JAVA_OPTS=-Xmx%dm, or fit fewer components or pixels.",
              TextFiles.label(recipe),
              levels,
              pixels,
              neededMb,
              heapBytes / MB,
              (neededMb / ADVISED_STEP_MB + 2) * ADVISED_STEP_MB));
    }
  }
}
