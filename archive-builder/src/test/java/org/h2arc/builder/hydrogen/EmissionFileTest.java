package org.h2arc.builder.hydrogen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmissionFileTest {
  private static final String TWO_SURVEYS =
      """
      %%EBHIS 0 datapoints
      %%GASS 3 datapoints
      1 2
      0 2
      -1 2
      %%LAB 3 datapoints
      -1 5 1420.4 21.1
      0 5 1420.4 21.1
      1 5 1420.4 21.1
      """;

  /** The expected columns are NumPy's trapezoid sums over the same files. */
  @ParameterizedTest
  @CsvSource({
    "LAB_euhou_l320.txt, LAB, 777, 1.220695e22",
    "LAB_salsa_example.txt, LAB, 777, 6.665898e21",
    "PHL2525_GASS_14.4FWHM.txt, '', 971, 2.335297e20"
  })
  void integratesRealProfiles(String name, String survey, int channels, double column)
      throws IOException {
    EmissionProfile profile = read(Files.readString(SharedData.path("data/hi/" + name)), null);
    double[] velocity = profile.velocityKms();
    assertThat(profile.survey()).isEqualTo(survey);
    assertThat(velocity).hasSize(channels).isSorted();
    assertThat(profile.column(new Interval(velocity[0], velocity[channels - 1])))
        .isCloseTo(column, withinPercentage(0.001));
  }

  @Test
  void takesOneBlockAndCountsCutChannelsInPart() {
    Interval range = new Interval(-0.25, 1);
    assertThat(read(TWO_SURVEYS, null).column(range)).isEqualTo(1.823e18 * 2.5);
    assertThat(read(TWO_SURVEYS, "lab").column(range)).isEqualTo(1.823e18 * 6.25);
    assertThatThrownBy(() -> read(TWO_SURVEYS, "EBHIS")).hasMessageContaining("GASS, LAB");
  }

  @Test
  void readsASpreadsheetsColumnsByName() {
    String table = "T_B [K];v_lsr [km/s]\n1,5;-0,5\n1,5;0,5\nnan;1\n1,5;1,5\n";
    assertThat(read(table, null).column(new Interval(0, 1))).isEqualTo(1.823e18 * 1.5);
  }

  @Test
  void measuresTheNoiseBeneathABrightLine() {
    Random random = new Random(1);
    double[] velocity = IntStream.range(0, 4000).asDoubleStream().toArray();
    double[] brightness =
        Arrays.stream(velocity)
            .map(v -> 50 * Math.exp(-Math.pow((v - 2000) / 80, 2)) + 0.1 * random.nextGaussian())
            .toArray();
    assertThat(
            new EmissionProfile("", false, velocity, brightness)
                .columnError(new Interval(0.5, 100.5)))
        .isCloseTo(1.823e18 * 0.1 * 10, withinPercentage(6));
  }

  @ParameterizedTest
  @CsvSource({
    "'v,T;0,1;1,x;2,1', line 3",
    "'%%LAB 5 datapoints;0 1;1 1;2 1', 3 of its 5",
    "'0 1;1 1;0 1', occurs twice",
    "'0 1;1 1', too few",
    "'%%GASS 0 datapoints', no 21 cm data"
  })
  void refusesDamage(String lines, String cause) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n'), null))
        .isInstanceOf(H2arcException.class)
        .hasMessageContainingAll("hi.txt", cause);
  }

  private static EmissionProfile read(String text, String survey) {
    return EmissionFile.read(
            new HydrogenSettings.Emission(
                Built.file("hi.txt", text), survey, new Interval(0, 1), 0),
            null)
        .profile();
  }
}
