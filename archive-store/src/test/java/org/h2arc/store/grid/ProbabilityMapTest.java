package org.h2arc.store.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProbabilityMapTest {
  private static final Axis ROWS = Axis.spanning(-6, 6, 0.05);
  private static final Axis COLUMNS = Axis.spanning(-6, 6, 0.04);

  @Test
  void theRegionsOfANormalAreCirclesOfOneAndTwoSigma() {
    double[] logs = new double[ROWS.count() * COLUMNS.count()];
    Arrays.setAll(
        logs,
        i ->
            -5000
                - 0.5
                    * Math.pow(
                        Math.hypot(ROWS.at(i / COLUMNS.count()), COLUMNS.at(i % COLUMNS.count())),
                        2));
    ProbabilityMap map = LikelihoodGrid.of(ROWS, COLUMNS, logs).normalised();
    assertCircle(map.credibleRegion(ProbabilityMap.ONE_SIGMA), 1);
    assertCircle(map.credibleRegion(ProbabilityMap.TWO_SIGMA), 2);
    assertThat(map.credibleLevelAt(ROWS.nearest(2), COLUMNS.nearest(0)))
        .isCloseTo(ProbabilityMap.TWO_SIGMA, within(0.002));
    assertThat(map.peak()).isEqualTo(new ProbabilityMap.Cell(ROWS.nearest(0), COLUMNS.nearest(0)));
  }

  @Test
  void outlinesEncloseExactlyTheCellsAboveTheLevel() {
    Random random = new Random(1);
    Axis axis = new Axis(0, 1, 7);
    for (int trial = 0; trial < 100; trial++) {
      double[] values = random.doubles(49).toArray();
      List<Contour> contours = Contour.trace(axis, axis, values, 0.5);
      for (int cell = 0; cell < values.length; cell++) {
        assertThat(isEnclosed(contours, cell / 7, cell % 7)).isEqualTo(values[cell] >= 0.5);
      }
    }
  }

  private static void assertCircle(List<Contour> contours, double radius) {
    assertThat(contours).hasSize(1);
    List<Contour.Point> points = contours.get(0).points();
    assertThat(points)
        .endsWith(points.get(0))
        .allMatch(point -> Math.abs(Math.hypot(point.row(), point.column()) - radius) < 0.01);
  }

  private static boolean isEnclosed(List<Contour> contours, int row, int column) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Contour contour : contours) {
      path.moveTo(contour.points().get(0).row(), contour.points().get(0).column());
      contour.points().forEach(point -> path.lineTo(point.row(), point.column()));
    }
    return path.contains(row, column);
  }
}
