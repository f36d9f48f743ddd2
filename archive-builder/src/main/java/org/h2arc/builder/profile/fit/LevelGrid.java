package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.LevelLikelihood;

/**
 * Fills one level's likelihood grid. Where the likelihood changes sharply from cell to cell, a cell
 * holds its mean over the cell, since a peak or ridge may be narrower than one.
 */
public final class LevelGrid {
  /** Samples along each side of a cell. */
  private static final int SAMPLES = 4;

  /** A step in chi-square between neighbours beyond which a cell's centre does not stand for it. */
  private static final double SHARP = 2;

  /** Cells this far above the best, and beside none nearer, hold no mass. */
  private static final double MASSLESS = 30;

  private final SurfaceTable table;
  private final Axis logN;
  private final Axis bKms;

  /** Indexed by b, then log N. */
  private final double[][] atCentres;

  private final double lowestCentre;

  private LevelGrid(SurfaceTable table, GridSettings grid) {
    this.table = table;
    logN = grid.logN();
    bKms = grid.bKms();
    atCentres =
        Arrays.stream(bKms.values()).mapToObj(b -> table.along(logN, b)).toArray(double[][]::new);
    lowestCentre = Arrays.stream(atCentres).mapToDouble(StatUtils::min).min().orElseThrow();
  }

  /** For an absorber with at least one line in the fit. */
  public static LevelLikelihood tabulate(JointFit fit, int absorber, int lineCount) {
    Problem problem = fit.problem();
    GridSettings grid = problem.grid(problem.absorbers().get(absorber).cloud());
    LevelSurface surface = new LevelSurface(fit.linearisation(), fit.priors(), absorber);
    double ofNone = surface.chiSquareOfNone();
    SurfaceTable table =
        new SurfaceTable(
            problem.linesOf(absorber),
            surface::chiSquare,
            ofNone,
            grid,
            fit.parameters().logN(absorber),
            fit.parameters().bKms(absorber));
    LevelGrid cells = new LevelGrid(table, grid);
    return new LevelLikelihood(
        problem.levelOf(absorber), lineCount, ofNone - cells.lowestCentre, cells.likelihood());
  }

  private LikelihoodGrid likelihood() {
    double[] logLikelihood = new double[logN.count() * bKms.count()];
    for (int column = 0; column < bKms.count(); column++) {
      for (int row = 0; row < logN.count(); row++) {
        double chiSquare =
            isSharp(row, column) ? meanOverCell(row, column) : atCentres[column][row];
        logLikelihood[row * bKms.count() + column] = -chiSquare / 2;
      }
    }
    return LikelihoodGrid.of(logN, bKms, logLikelihood);
  }

  private boolean isSharp(int row, int column) {
    double[] here = atCentres[column];
    double below = here[Math.max(0, row - 1)];
    double above = here[Math.min(here.length - 1, row + 1)];
    double left = atCentres[Math.max(0, column - 1)][row];
    double right = atCentres[Math.min(atCentres.length - 1, column + 1)][row];
    double lowest = Math.min(Math.min(Math.min(below, above), Math.min(left, right)), here[row]);
    double highest = Math.max(Math.max(below, above), Math.max(left, right));
    return lowest < lowestCentre + MASSLESS
        && Math.max(highest - here[row], here[row] - lowest) > SHARP;
  }

  /** The chi-square of the mean likelihood. */
  private double meanOverCell(int row, int column) {
    Axis rows = within(logN, row);
    Axis columns = within(bKms, column);
    double[] samples =
        Arrays.stream(columns.values())
            .flatMap(b -> Arrays.stream(table.along(rows, Math.max(b, bKms.min() / 2))))
            .toArray();
    double lowest = StatUtils.min(samples);
    double sum = 0;
    for (double sample : samples) {
      sum += FastMath.exp((lowest - sample) / 2);
    }
    return lowest - 2 * FastMath.log(sum / samples.length);
  }

  private static Axis within(Axis axis, int cell) {
    double step = axis.step() / SAMPLES;
    return axis.count() == 1
        ? axis
        : new Axis(axis.at(cell) - step * (SAMPLES - 1) / 2, step, SAMPLES);
  }
}
