package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.METHOD_REVISION;
import static org.h2arc.migrations.jooq.Tables.RESULT;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Difference.Kind;

/**
 * Tells what another order of arithmetic could explain from what it could not. Text, counts and
 * flags must be equal, and a number must agree to single precision unless a rule here allows more.
 *
 * @param likelihoodsDiffer without that, there is no cause for a random draw to change
 */
record Rounding(boolean likelihoodsDiffer) {
  /** Two units in the last place of the single precision in which grids are stored. */
  private static final double RELATIVE = 2 * Math.ulp(1f);

  /** A shift of s standard errors changes a normal density by up to 0.6 s of its peak. */
  private static final double MASS_OF_PEAK = 0.6 * Comparison.ROUNDING_SIGMA;

  /** For logs of probabilities, absolute below 1 and relative above. */
  private static final double LOG_PROBABILITY = 1e-3;

  private static final double SHARE_OF_DRAWS = 1e-3;

  private static final Pattern LOG_PROBABILITIES =
      Pattern.compile("(DELTA_)?CHI_SQUARE|LOG_BAYES_FACTOR|LOG_(LIKELIHOOD|WEIGHT_OVER_B)_ARRAY");

  /** For two rows that differ in these columns. */
  Kind judge(Pair<StoredRow> rows, Set<String> columns) {
    if (isEarlierRevision(rows)) {
      return Kind.RELEASE;
    }
    return columns.stream().allMatch(column -> explains(rows, column)) ? Kind.ROUNDING : Kind.REAL;
  }

  /** It is judged by its numbers. No release that recorded revisions wrote a 1. */
  private static boolean isEarlierRevision(Pair<StoredRow> rows) {
    if (!rows.now().table().equals(METHOD_REVISION)) {
      return false;
    }
    int claimed = rows.old().get(METHOD_REVISION.REVISION);
    return claimed > 1 && claimed < rows.now().get(METHOD_REVISION.REVISION);
  }

  private boolean explains(Pair<StoredRow> rows, String column) {
    Pair<Object> cells = ChangedCells.of(rows, column);
    Pair<double[]> numbers = ChangedCells.numbers(cells);
    if (!numbers.isMatched()) {
      return false;
    }
    double[] from = numbers.old();
    double[] to = numbers.now();
    if (column.startsWith("DRAWN_")) {
      return likelihoodsDiffer
          && IntStream.range(0, from.length).filter(i -> from[i] != to[i]).count()
              <= SHARE_OF_DRAWS * from.length;
    } else if (LOG_PROBABILITIES.matcher(column).matches()) {
      return IntStream.range(0, from.length)
          .allMatch(
              i ->
                  ChangedCells.gap(from[i], to[i])
                          <= LOG_PROBABILITY
                              * Math.max(1, Math.min(Math.abs(from[i]), Math.abs(to[i])))
                      || Double.compare(from[i], to[i]) == 0);
    } else if (column.endsWith("MASS_ARRAY")) {
      return ChangedCells.relativeMove(cells) <= (likelihoodsDiffer ? MASS_OF_PEAK : RELATIVE);
    }
    return ChangedCells.relativeMove(cells) <= RELATIVE
        || sigmas(rows, column, from[0], to[0]) <= Comparison.ROUNDING_SIGMA;
  }

  /** The move in the row's own standard error; infinite where it has none. */
  private static double sigmas(Pair<StoredRow> rows, String column, double from, double to) {
    StoredRow row = rows.now();
    if (row.table().equals(RESULT)) {
      return ResultMovement.sigmas(ResultWords.read(row), from, to);
    }
    return column.endsWith("_MA")
            && row.cells().get(LINE_WIDTH.WIDTH_ERROR_MA.getName()) instanceof Double error
        ? Math.abs(Movement.scaled(from, to, error))
        : Double.POSITIVE_INFINITY;
  }
}
