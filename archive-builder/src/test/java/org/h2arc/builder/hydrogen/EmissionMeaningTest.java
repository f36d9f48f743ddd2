package org.h2arc.builder.hydrogen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.refusal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import org.h2arc.builder.TestInputs;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Interval;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One Gaussian line of 21 cm emission, saved in many ways. */
class EmissionMeaningTest {
  private static final Interval RANGE = new Interval(-30, 30);

  /** 1.823e18 times the area of a Gaussian 2 K high, with a sigma of 6 km/s. */
  private static final double COLUMN = 1.823e18 * 2 * 6 * Math.sqrt(2 * Math.PI);

  /** In a row, v and t stand for km/s and K, V and T for m/s and mK, and h for v less 15. */
  private static String table(String header, String row, IntFunction<String> core) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder(header.replace(" / ", "\n") + "\n");
    for (int v = -60; v <= 60; v++) {
      double kelvin = 2 * Math.exp(-v * v / 72.0) + 0.01 * random.nextGaussian();
      for (char symbol : row.toCharArray()) {
        text.append(
            switch (symbol) {
              case 'v' -> String.valueOf(v);
              case 'V' -> String.valueOf(1000 * v);
              case 'h' -> String.valueOf(v - 15);
              case 'n' -> String.valueOf(v + 60);
              case 'f' -> String.valueOf(1420.406 - 0.00474 * v);
              case 't' -> core.apply(v).isEmpty() ? String.valueOf(kelvin) : core.apply(v);
              case 'T' -> String.valueOf(1000 * kelvin);
              default -> String.valueOf(symbol);
            });
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static EmissionFile read(String text, String keys, @Nullable Double lsrCorrectionKms) {
    Recipe recipe =
        TestInputs.recipe(
            "name = 's'\n[[component]]\nname = 'A'\ncolumns = [17]\n[component.hydrogen]\nprofile = 'p'\nlsr_range = [-30, 30]\nformat = {"
                + keys
                + "}",
            Map.of("p", TestInputs.utf8(text)));
    HydrogenSettings hydrogen =
        Objects.requireNonNull(recipe.components().get(0).interpretation().hydrogen());
    return EmissionFile.read(Objects.requireNonNull(hydrogen.emission()), lsrCorrectionKms);
  }

  private static List<String> notices(String header, String row, IntFunction<String> core) {
    return codes(read(table(header, row, core), "", null).notices("A", RANGE));
  }

  private static void assertIsTheLine(EmissionFile file) {
    assertThat(file.profile().column(RANGE)).isCloseTo(COLUMN, withinPercentage(1));
    assertThat(file.profile().coverageKms()).isEqualTo(new Interval(-60.5, 60.5));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "'# chan Vrad Tmb'|n v t",
        "'# VLSR FREQ TMB'|v f t",
        "Tb_K,vel_kms|t,v",
        "v_helio,v_lsr,T_B|h,v,t",
        "velocity [m s-1],T_B [mK]|V,T",
        "v_lsr_ms,Tb_mK|V,T",
        "velocity,T_B / m s^-1,mK|V,T",
        "velocity,T_B / (m/s),(mK)|V,T",
        "Velocity (km/s),Flux (K)|v,t",
        "speed,warmth|v,t",
        "'# rms = 10 mK'|v t",
        "v_helio,T_B|h,t",
        "'# Velocities are barycentric'|h t"
      })
  void takesTheNamedColumnsInTheirUnitsAndFrame(String header, String row) {
    assertIsTheLine(read(table(header, row, v -> ""), "", 15.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|n v t|velocity_column = 2, brightness_column = 3",
        "''|v f t|brightness_column = 3",
        "''|v T|brightness_unit = 'mK'",
        "'# brightness in mK'|v T|brightness_unit = 'mK'",
        "'# velocity in m/s'|V t|velocity_unit = 'm/s'",
        "v,T_B,T_mb|v,T,t|brightness_column = 'T_mb'",
        "v,T (Jy/beam)|v,t|brightness_unit = 'K'",
        "v,tau|v,t|brightness_column = 2",
        "freq,T_B|v,t|velocity_column = 1",
        "v_gsr,T_B|v,t|frame = 'lsr'"
      })
  void refusesWhatIsAmbiguousUntilAKeySettlesIt(String header, String row, String keys) {
    String text = table(header, row, v -> "");
    refusal(() -> read(text, "", null))
        .contains(keys.split(" ", -1)[0], "[component.hydrogen.format]");
    assertIsTheLine(read(text, keys, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "", "-999", "-9.99", "0", "1e30"})
  void refusesAHoleInTheLine(String filler) {
    refusal(() -> notices("v,T_B", "v,t", v -> Math.abs(v) < 4 ? " " + filler : ""))
        .contains("7 channels", "line 58 and line 66");
  }

  @Test
  void warnsOfWhatMayMoveTheColumn() {
    assertThat(notices("v,T_B", "v,t", v -> v == 0 ? "-999" : ""))
        .containsExactly("emission-blank-channel");
    assertThat(notices("v,T_B", "v,t", v -> v > 24 && v < 29 ? "nan" : ""))
        .containsExactly("emission-gap");
    assertThat(notices("v,T_B", "v,t", v -> v > 40 && v < 50 ? "nan" : "")).isEmpty();
    assertThat(notices("v_hel,T_B", "h,t", v -> "")).containsExactly("emission-not-lsr");
    assertThat(notices("v,T_A*", "v,t", v -> "")).containsExactly("antenna-temperature");
  }
}
