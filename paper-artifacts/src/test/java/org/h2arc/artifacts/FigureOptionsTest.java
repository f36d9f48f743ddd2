package org.h2arc.artifacts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FigureOptionsTest {
  @Test
  void anUnstampedFigureKeepsOnlyTheMarkOfSimulatedData() {
    assertThat(artwork(Example.WIDTHS, false))
        .contains(Example.WIDTHS.sightline().name(), "0123456789ab");
    assertThat(artwork(Example.WIDTHS, true))
        .contains("Simulated data")
        .doesNotContain(Example.WIDTHS.sightline().name(), "0123456789ab");
    assertThat(artwork(Example.PUBLISHED, true)).doesNotContain("Sk-70", "digest", "Simulated");
  }

  @Test
  void theBandsAreWholeAndHoldTheModel() {
    Map<String, List<String[]>> rowsByBand =
        Example.PROFILE
            .text(Kind.BANDS, Format.ECSV)
            .lines()
            .filter(line -> line.startsWith("\""))
            .map(line -> line.replace("\"", "").split(" "))
            .collect(Collectors.groupingBy(cells -> cells[0]));
    assertThat(rowsByBand).isNotEmpty();
    rowsByBand.forEach(
        (band, rows) -> {
          DoubleSummaryStatistics modelledA =
              rows.stream()
                  .filter(cells -> !cells[7].equals("nan"))
                  .mapToDouble(cells -> Double.parseDouble(cells[2]))
                  .summaryStatistics();
          for (String line : List.of(" R(1)", " P(3)")) {
            double restA = Example.PROFILE.subject().transition(band + line).wavelengthA();
            assertThat(restA).isBetween(modelledA.getMin() - 1, modelledA.getMax());
          }
        });
  }

  /** The words that are drawn, which come last in an SVG. */
  private static String artwork(Example example, boolean unstamped) {
    Artifact figure =
        example.artifacts().find(Kind.EXCITATION, example.subject().name()).orElseThrow();
    String svg = new String((unstamped ? figure.unstamped() : figure).render(Format.SVG), UTF_8);
    return svg.substring(svg.indexOf("<text"));
  }
}
