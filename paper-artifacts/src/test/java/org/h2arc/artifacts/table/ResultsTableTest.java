package org.h2arc.artifacts.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Random;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTableTest {
  private static final double INFINITE = Double.POSITIVE_INFINITY;

  private static final Summary SUMMARY =
      new Summary(
          "=1+1 \"x\"",
          true,
          null,
          Frame.LSR,
          0,
          null,
          List.of(),
          List.of(
              new Result("A", Model.SAME, "T01", Status.MEASURED, spread(68, 79, INFINITE), false),
              new Result(
                  "A", Model.SAME, "logN_J1", Status.UPPER_LIMIT, spread(12, 13, 13.5), false),
              new Result("A", Model.SAME, "logN_J0", Status.NOT_MEASURED, Percentiles.NONE, false),
              new Result(
                  "A", Model.INDEPENDENT, "logN_J1", Status.MEASURED, spread(14.9, 15.5, 17), true),
              new Result(
                  "A",
                  Model.COMBINED,
                  "f_H2",
                  Status.RANGE,
                  Percentiles.range(new Interval(0.031, 0.082)),
                  false)),
          List.of(),
          List.of());

  @ParameterizedTest
  @CsvSource({
    "logN_J0, MEASURED, 14.9, 15.5, 17.0, 15.5 +1.5 -0.6",
    "logN_J0, MEASURED, 17.08, 17.2, 17.31, 17.20 +0.11 -0.12",
    "logN_J0, MEASURED, 19.526, 19.53, 19.535, 19.530 +0.005 -0.004",
    "T01, MEASURED, 68, 79, 96, 79 +17 -11",
    "T01, MEASURED, 300, 900, Infinity, 900 +∞ -600",
    "T01, MEASURED, 312, Infinity, Infinity, > 312",
    "lnB, MEASURED, -1.234, -1.234, -1.234, -1.23",
    "logN_J4, UPPER_LIMIT, 12, 13, 13.5, < 13.50",
    "logN_H2, LOWER_LIMIT, 15.86, 16, 17, > 15.86",
    "f_H2, RANGE, 0.0312, NaN, 0.0819, 0.031 to 0.082",
    "f_H2, RANGE, 9.96e-7, NaN, 2.34e-5, 1.0 × 10^-6 to 2.3 × 10^-5",
    "logN_J0, NOT_MEASURED, NaN, NaN, NaN, …"
  })
  void aResultIsWrittenAsItsStatusSays(
      String quantity, Status status, double low, double median, double high, String text) {
    Result result = new Result("A", Model.SAME, quantity, status, spread(low, median, high), false);
    assertEquals(text, ResultFormat.value(result, List.of()).plain());
  }

  @Test
  void anErrorIsNeverRoundedToZeroOrByMoreThanASeventh() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double below = StrictMath.pow(10, 8 * random.nextDouble() - 6);
      double above = StrictMath.pow(10, 8 * random.nextDouble() - 6);
      String[] parts = ResultFormat.withErrors(17, 17 - below, 17 + above).plain().split(" ", -1);
      assertEquals(above, Double.parseDouble(parts[1]), above / 7);
      assertEquals(-below, Double.parseDouble(parts[2]), below / 7);
    }
  }

  @Test
  void table1HasAColumnPerModelAndTheNotesThatItsCellsNeed() {
    assertEquals(
        """
        H2 properties of A toward =1+1 "x" (simulated data)
          Quantity               Independent b     Same b
          log N(J = 0) [cm^-2]   …                 …
          log N(J = 1) [cm^-2]   15.5 +1.5 -0.6†   < 13.50
          T01 [K]                …                 79 +∞ -11
          For the cloud as a whole:
          f(H2)                  0.031 to 0.082
          Values are medians, with errors that span the central 68 %.
          Upper limits are 95th percentiles.
          † The posterior is multimodal. Central 95 % intervals: 14.90 to 17.00 for log N(J = 1)
          (independent).
        """,
        ResultsTable.table(SUMMARY, "A").plain());
  }

  @Test
  void csvLeavesMissingNumbersEmptyAndHoldsNoFormula() {
    List<String> lines = ResultsTable.csv(List.of(SUMMARY)).lines().toList();
    assertTrue(
        lines
            .get(0)
            .startsWith(
                "sightline,component,model,quantity,p16,median,p84,p95,status,multimodal,simulated,"));
    assertEquals(
        "\"'=1+1 \"\"x\"\"\",A,same,T01,68.00000,79.00000,inf,inf,measured,false,true,68.00000,inf,K,",
        lines.get(1));
    assertTrue(lines.get(3).contains(",logN_J0,,,,,not-measured,"));
  }

  @Test
  void jsonHasTheColumnsOfTheCsvAsKeys() {
    var rows = JsonParser.parseString(ResultsTable.json(List.of(SUMMARY))).getAsJsonArray();
    JsonObject first = rows.get(0).getAsJsonObject();
    assertEquals(ResultsTable.COLUMNS, List.copyOf(first.keySet()));
    assertEquals(SUMMARY.name(), first.get("sightline").getAsString());
    assertTrue(first.getAsJsonPrimitive("median").isNumber());
    assertEquals("\"inf\"", first.get("p84").toString());
    assertTrue(rows.get(2).getAsJsonObject().get("median").isJsonNull());
    assertTrue(JsonParser.parseString(ResultsTable.json(List.of())).getAsJsonArray().isEmpty());
  }

  private static Percentiles spread(double low, double median, double high) {
    return new Percentiles(low, low, median, high, high, high);
  }
}
