package org.h2arc.builder.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpperLimitTest {
  /** The expected values are from the C library's erfc, and for -40 from the asymptotic series. */
  @ParameterizedTest
  @CsvSource({
    "3, -0.0013508099647",
    "0, -0.69314718056",
    "-9.9, -52.2264283",
    "-10.1, -54.2460475",
    "-40, -804.608442"
  })
  void theNormalIntegralHoldsFarIntoItsTail(double z, double logarithm) {
    assertThat(LikelihoodLine.logNormalIntegral(z)).isCloseTo(logarithm, withinPercentage(1e-5));
  }

  @Test
  void limitsNeverAddUpToADetection() {
    LineList lines = LineCatalogue.standard();
    List<LineWidth> widths =
        IntStream.range(1, 9)
            .mapToObj(
                v ->
                    new LineWidth(
                        "L" + v + "-0 R(0)",
                        0,
                        true,
                        "",
                        new Width(12, 4, true),
                        0,
                        false,
                        List.of()))
            .toList();

    LevelLikelihood level =
        WidthLikelihood.tabulate(
                widths, lines, Axis.spanning(12, 16, 0.1), Axis.spanning(2, 10, 2), 0)
            .get(0);

    assertThat(level.lineCount()).isEqualTo(8);
    assertThat(level.deltaChiSquare()).isNotPositive();
  }

  @Test
  void aModelAtTheLimitIsHalfAsLikelyAsNoLine() {
    LikelihoodLine line =
        new LikelihoodLine(LineCatalogue.standard().h2().get(0), new Width(30, 3, true));
    assertThat(Math.exp(-line.chiSquare(30) / 2)).isCloseTo(0.5, within(1e-12));
    assertThat(Math.exp(-line.chiSquare(36) / 2)).isCloseTo(0.02275, within(1e-5));
    assertThat(line.chiSquare(0)).isCloseTo(0, within(1e-12));
  }
}
