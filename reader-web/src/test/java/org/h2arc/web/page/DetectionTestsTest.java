package org.h2arc.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.web.plot.Plot;
import org.junit.jupiter.api.Test;

class DetectionTestsTest {
  @Test
  void aSignalThatRestsOnOneLineIsShownWithItsTrials() {
    DetectionTest test =
        new DetectionTest(
            3,
            5,
            new DetectionTest.LineLoss("L4-0 R(3)", 0.5, 2),
            new DetectionTest.Elsewhere(
                NumericArray.float64(new double[] {-700, 700}),
                NumericArray.float64(new double[] {1, -2}),
                3));
    DetectionTests tests =
        new DetectionTests(
            List.of(
                new Component(
                    "A",
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    null,
                    null,
                    List.of(test),
                    List.of(),
                    List.of())));
    assertThat(tests.tables().get(0).csv()).contains("A,3,5,3,true,L4-0 R(3),0.5,2,false");
    assertThat(tests.tables().get(1).csv()).contains("A,3,-700,1", "A,3,700,-2");
    assertThat(tests.plot(tests.entries().get(0)).markers())
        .extracting(Plot.Marker::title)
        .containsExactly("without L4-0 R(3)", "with every line");
  }
}
