package org.h2arc.builder.recipe;

import org.h2arc.builder.Limits;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** Reads {@code [grid]}, taking whatever it leaves out from the paper's grid. */
final class GridReader {
  private static final Interval LOG_N_BOUNDS = new Interval(0, 25);
  private static final Interval B_BOUNDS_KMS = new Interval(0.001, 1000);

  private GridReader() {}

  static GridSettings read(RecipeTable recipe, LineList lines) {
    RecipeTable grid = recipe.table("grid");
    GridSettings paper = GridSettings.PAPER;
    Axis logN = axis(grid, "log_n", paper.logN(), LOG_N_BOUNDS, "(log10 of a column in cm^-2)");
    Axis bKms = axis(grid, "b", paper.bKms(), B_BOUNDS_KMS, "km/s");
    Limits.GRID_CELLS.check((long) logN.count() * bKms.count(), recipe.place("grid"));
    int highestJ = lines.h2().stream().mapToInt(Transition::j).max().orElseThrow();
    return new GridSettings(logN, bKms, grid.integer("j_max", paper.jMax(), 0, highestJ));
  }

  private static Axis axis(RecipeTable grid, String key, Axis paper, Interval bounds, String unit) {
    RecipeTable axis = grid.table(key);
    axis.within("min", bounds.min(), bounds.max(), unit);
    axis.within("max", bounds.min(), bounds.max(), unit);
    double min = axis.number("min", paper.min());
    // Rounded to the number that a recipe would write, which min + n * step misses by a bit.
    double max = axis.number("max", Math.rint(paper.max() * 1e6) / 1e6);
    double step = axis.positive("step", paper.step());
    String range = "from " + Numbers.shortest(min) + " to " + Numbers.shortest(max);
    if (max <= min) {
      throw grid.error(key, "the grid " + range + " is empty or reversed. Put max above min.");
    }
    // Checked before the axis is made, whose count would overflow; then exactly.
    Limits.AXIS_CELLS.check((long) ((max - min) / step), grid.place(key));
    Axis cells = Axis.spanning(min, max, step);
    Limits.AXIS_CELLS.check(cells.count(), grid.place(key));
    if (cells.count() < 2) {
      throw grid.error(key, "the step is larger than the range " + range + ". Use a smaller one.");
    }
    return cells;
  }
}
