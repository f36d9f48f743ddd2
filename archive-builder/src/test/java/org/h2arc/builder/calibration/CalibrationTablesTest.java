package org.h2arc.builder.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Status;
import org.junit.jupiter.api.Test;

class CalibrationTablesTest {
  private static Outcome level(int trial, double truth, Status status) {
    return new Outcome(
        trial,
        Method.PROFILE,
        Model.SAME,
        "logN_J0",
        truth,
        status,
        new Percentiles(13.9, 13.95, 14, 14.05, 14.08, 14.1));
  }

  @Test
  void scoresOutcomesWithTheirSamplingErrors() {
    String tables =
        CalibrationTables.of(
            1,
            List.of(
                level(0, 14.01, Status.MEASURED),
                level(2, 13.93, Status.MEASURED),
                level(4, 13.97, Status.MEASURED),
                level(6, 14.17, Status.MEASURED),
                level(8, 14, Status.NOT_MEASURED),
                level(14, Trial.ABSENT, Status.MEASURED),
                level(30, Trial.ABSENT, Status.UPPER_LIMIT)));

    for (String row :
        List.of(
            "Level columns, 68 % | 50.0 ± 25.0 (4) | - (0)",
            "Level columns, 95 % | 75.0 ± 21.7 (4)",
            "Thin, log N < 14.5 | -0.020 ± 0.053 (4)",
            "Absent, yet detected | 50.0 ± 35.4 (2)",
            "Present, yet not measured | 20.0 ± 17.9 (5)")) {
      assertTrue(tables.contains(row), row + " is not in " + tables);
    }
  }

  @Test
  void anOutcomeSurvivesBeingSaved() {
    Outcome inverted =
        new Outcome(
            3,
            Method.WIDTHS,
            Model.SAME,
            "T01",
            Double.POSITIVE_INFINITY,
            Status.NOT_MEASURED,
            Percentiles.NONE);
    assertEquals(inverted, Outcome.fromCsv(inverted.toCsv()));
  }
}
