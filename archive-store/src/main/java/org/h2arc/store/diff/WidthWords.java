package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.LEVEL_LIKELIHOOD;
import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.SEGMENT_WIDTH;

import java.util.stream.IntStream;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.text.Numbers;
import org.jooq.Field;

/** Phrases for lines gained and lost, widths that moved, and the likelihoods that follow. */
final class WidthWords {
  private WidthWords() {}

  static void line(RowChange change) {
    String name = change.get(LINE_WIDTH.LINE);
    fate(change, name, LINE_WIDTH.USED, LINE_WIDTH.REASON);
    change
        .about("reason for " + name)
        .in(Section.NOTES)
        .shown((row, extra) -> row.get(LINE_WIDTH.REASON))
        .measured((old, now) -> Movement.ofSize(0))
        .covers(LINE_WIDTH.REASON);
    width(change, name, LINE_WIDTH.WIDTH_MA, LINE_WIDTH.WIDTH_ERROR_MA);
    limit(change, name, LINE_WIDTH.LIMIT_MA, LINE_WIDTH.LIMIT_ERROR_MA);
  }

  static void segment(RowChange change) {
    String name = change.get(SEGMENT_WIDTH.LINE) + " in " + change.get(SEGMENT_WIDTH.SEGMENT);
    fate(change, name, SEGMENT_WIDTH.USED, SEGMENT_WIDTH.REASON);
    width(change, name, SEGMENT_WIDTH.WIDTH_MA, SEGMENT_WIDTH.WIDTH_ERROR_MA);
    limit(change, name, SEGMENT_WIDTH.LIMIT_MA, SEGMENT_WIDTH.LIMIT_ERROR_MA);
  }

  private static void fate(
      RowChange change, String name, Field<Boolean> used, Field<String> reason) {
    if (change.differsIn(used)) {
      change
          .about(name)
          .in(Section.SELECTION)
          .shown((row, extra) -> row.get(used) ? "used" : "not used: " + row.get(reason))
          .coversTheRest();
    }
  }

  private static void width(
      RowChange change, String name, Field<Double> value, Field<Double> error) {
    change
        .about(name)
        .shown(
            (row, extra) ->
                Double.isNaN(row.number(value))
                    ? ""
                    : Numbers.fixed(row.number(value), 2 + extra)
                        + " +-"
                        + Numbers.fixed(row.number(error), 2 + extra)
                        + " mA")
        .measured(
            (old, now) ->
                Movement.ofMeasurement(
                    old.number(value), old.number(error), now.number(value), now.number(error)))
        .covers(value, error);
  }

  private static void limit(
      RowChange change, String name, Field<Double> value, Field<Double> error) {
    change
        .about("limit on " + name)
        .shown(
            (row, extra) ->
                Double.isNaN(row.number(value))
                    ? ""
                    : "< %s mA, with a noise of %s"
                        .formatted(
                            Numbers.fixed(row.number(value), 2 + extra),
                            Numbers.fixed(row.number(error), 2 + extra)))
        .covers(value, error);
  }

  static void likelihood(RowChange change) {
    change
        .about("likelihood of J = " + change.get(LEVEL_LIKELIHOOD.J))
        .shown(
            (row, extra) -> {
              int lines = row.get(LEVEL_LIKELIHOOD.LINE_COUNT);
              return lines
                  + (lines == 1 ? " line" : " lines")
                  + ", delta chi-square "
                  + Numbers.fixed(row.number(LEVEL_LIKELIHOOD.DELTA_CHI_SQUARE), 1 + extra);
            })
        .measured(
            (old, now) ->
                Movement.ofSize(0).withDistance(distance(normalised(old), normalised(now))))
        .coversTheRest();
  }

  private static ProbabilityMap normalised(StoredRow row) {
    return new LikelihoodGrid(
            new Axis(
                row.number(LEVEL_LIKELIHOOD.LOG_N_MIN_CM2),
                row.number(LEVEL_LIKELIHOOD.LOG_N_STEP),
                row.get(LEVEL_LIKELIHOOD.LOG_N_COUNT)),
            new Axis(
                row.number(LEVEL_LIKELIHOOD.B_MIN_KMS),
                row.number(LEVEL_LIKELIHOOD.B_STEP_KMS),
                row.get(LEVEL_LIKELIHOOD.B_COUNT)),
            row.array(LEVEL_LIKELIHOOD.LOG_LIKELIHOOD_ARRAY))
        .normalised();
  }

  /**
   * Over the cells where the grids are the same; otherwise the larger of the marginals' distances.
   */
  private static double distance(ProbabilityMap old, ProbabilityMap now) {
    if (!old.rows().equals(now.rows()) || !old.columns().equals(now.columns())) {
      return Math.max(
          old.rowMarginal().distanceTo(now.rowMarginal()),
          old.columnMarginal().distanceTo(now.columnMarginal()));
    }
    double[] from = old.toDoubles();
    double[] to = now.toDoubles();
    return IntStream.range(0, from.length).mapToDouble(i -> Math.abs(to[i] - from[i])).sum() / 2;
  }
}
