package org.h2arc.builder.sky;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.refusal;

import org.h2arc.store.model.SkyPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkyTest {
  /** The Galactic coordinates are Astropy's, and the corrections CalFUSE's V_LSRSTD. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "GD 246, 348.090291667, 10.7845833333, 87.25570424, -45.11432391, 5.66082143783569",
    "N132D, 81.253375, -69.6428055556, 280.30582094, -32.78626411, -15.3155288696289"
  })
  void agreesWithOtherPrograms(
      String target, double ra, double dec, double l, double b, double lsr) {
    SkyPosition position = new SkyPosition(ra, dec);
    assertThat(Galactic.of(position).longitudeDeg()).isCloseTo(l, within(2e-5));
    assertThat(Galactic.of(position).latitudeDeg()).isCloseTo(b, within(2e-5));
    assertThat(Lsr.correctionKms(position)).isCloseTo(lsr, within(0.05));
  }

  @Test
  void separationIsAccurateAtEveryScale() {
    SkyPosition origin = new SkyPosition(359.5, 0);
    assertThat(Separation.degrees(origin, new SkyPosition(0.5, 0))).isCloseTo(1, within(1e-12));
    assertThat(Separation.degrees(origin, new SkyPosition(359.5, 1e-9)))
        .isCloseTo(1e-9, within(1e-15));
    assertThat(Separation.degrees(origin, new SkyPosition(179.5, 0))).isCloseTo(180, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "05 00 10.2",
        "5:00:10.2",
        "5h00m10.2s",
        "5h 0m 10.2s",
        "05 00.17",
        "75.0425",
        "75d02m33s",
        "75°02′33″"
      })
  void readsRightAscensions(String text) {
    assertThat(Sexagesimal.rightAscensionDeg(text)).isCloseTo(75.0425, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-00 30 36", "−00:30:36", "-0d30m36s", "-0° 30' 36\"", "-0.51"})
  void keepsTheSignOfADeclinationUnderOneDegree(String text) {
    assertThat(Sexagesimal.declinationDeg(text)).isCloseTo(-0.51, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"24 00 00", "05 61 00", "5.5 30", "-1", "360", "050010", "five", ""})
  void refusesWhatIsNoRightAscension(String text) {
    refusal(() -> Sexagesimal.rightAscensionDeg(text)).isNotEmpty();
  }
}
