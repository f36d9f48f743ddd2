package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.refusal;
import static org.h2arc.builder.spectrum.Sample.columns;
import static org.h2arc.builder.spectrum.Sample.each;
import static org.h2arc.builder.spectrum.Sample.error;
import static org.h2arc.builder.spectrum.Sample.flux;
import static org.h2arc.builder.spectrum.Sample.only;
import static org.h2arc.builder.spectrum.Sample.read;
import static org.h2arc.builder.spectrum.Sample.text;
import static org.h2arc.builder.spectrum.Sample.warnings;

import java.util.Map;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramesTest {
  private static final String BARE = text("", columns());
  private static final String LMC = "ra = 81.253375\ndec = -69.6428055556\n";

  private static byte[] fits(String... cards) {
    return FitsFixture.primary(cards).byRow("WAVE FLUX ERROR", columns()).bytes();
  }

  private static double heliocentricKms(LoadedSpectra spectra, double recipeKms) {
    return Observation.LIGHT_KMS * (spectra.observation().observedA(1000, recipeKms) / 1000 - 1);
  }

  /** Toward the LMC the Sun recedes, so a cloud's heliocentric velocity is the larger. */
  @Test
  void theLsrShiftHasTheRightSign() {
    assertThat(heliocentricKms(read(fits("V_LSRSTD=-15.0", "V_HELIO=25.0"), "frame = 'lsr'"), 140))
        .isCloseTo(155, within(0.01));
    assertThat(heliocentricKms(read(BARE, LMC + "frame = 'lsr'"), 140))
        .isCloseTo(155.3, within(0.05));
    assertThat(heliocentricKms(read(fits("V_LSRSTD=-15.0"), ""), 140)).isCloseTo(140, within(1e-6));
  }

  @Test
  void theRecipesCorrectionBeatsTheHeadersWhichBeatsTheCoordinates() {
    assertThat(read(fits("V_LSRSTD=-14.0"), LMC + "lsr_correction = -12").lsrCorrectionKms())
        .isEqualTo(-12);
    assertThat(read(fits("V_LSRSTD=-14.0"), LMC).lsrCorrectionKms()).isEqualTo(-14);
    assertThat(
            read(fits("V_LSRSTD=0.0", "RA='05:25:00.8'", "DEC='-69:38:34'"), "").lsrCorrectionKms())
        .isCloseTo(-15.3, within(0.05));
  }

  @Test
  void theLsrFrameWithoutACorrectionNamesTheKeysThatSettleIt() {
    refusal(() -> read(BARE, "frame = 'lsr'"))
        .startsWith("star.toml")
        .contains("ra and dec", "lsr_correction");
  }

  @Test
  void aZeroCorrectionThatNothingConfirmsIsDoubted() {
    byte[] file = fits("V_LSRSTD=0.0");
    assertThat(warnings(read(file, "frame = 'lsr'"))).contains("frame-unknown");
    assertThat(warnings(read(file, "frame = 'lsr'\nlsr_correction = 0")))
        .doesNotContain("frame-unknown");
    assertThat(warnings(read(file, ""))).doesNotContain("frame-unknown");
  }

  @Test
  void wavelengthsAlreadyInTheLsrAreNotShiftedTwice() {
    LoadedSpectra spectra = read(fits("SPECSYS='LSRK'", "V_LSRSTD=-15.0"), "frame = 'lsr'");
    assertThat(spectra.observation().velocityKms(1030, only(spectra).wavelengthA().toDoubles()[0]))
        .isCloseTo(0, within(1e-6));
    assertThat(Sample.said(NoticeCode.FRAME_UNKNOWN, read(fits("SPECSYS='TOPOCENT'"))))
        .contains("TOPOCENT");
  }

  @Test
  void velocitiesAreAboutTheRedshift() {
    Observation observation = read(BARE, "redshift = 0.5").observation();
    assertThat(observation.observedA(1000, Observation.LIGHT_KMS / 1000))
        .isCloseTo(1501.5, within(1e-9));
  }

  /** Ca II K is at 3933.663 A in air and 3934.777 A in vacuum (NIST). */
  @ParameterizedTest(name = "{0} with {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "wave flux error|format.air = true|3934.777",
        "wave_air flux error|''|3934.777",
        "# air wavelengths|''|3934.777",
        "# VACUUM = F|''|3934.777",
        "wave_air flux error|format.air = false|3933.663",
        "wave_vac flux error|''|3933.663"
      })
  void convertsAirWavelengths(String header, String keys, double vacuumA) {
    LoadedSpectra spectra =
        read(
            text(header, each(i -> 3933.663 + 0.05 * i), flux(), error()),
            keys + "\nresolution = 7");
    assertThat(only(spectra).wavelengthA().toDoubles()[0]).isCloseTo(vacuumA, within(0.001));
    assertThat(warnings(spectra)).isEmpty();
  }

  @Test
  void airMattersOnlyWhereLightReachesTheGround() {
    assertThat(warnings(read(text("", each(i -> 4000 + 0.05 * i), flux(), error()))))
        .contains("air-or-vacuum");
    Sample.assertIsSample(only(read(BARE, "format.air = true")));
  }

  @Test
  void anUnknownResolutionIsAssumedAloud() {
    String fine = text("", each(i -> 1500 + 0.03 * i), flux(), error());
    String coarse = text("", each(i -> 1500 + 0.25 * i), flux(), error());
    assertThat(only(read(fine)).resolutionKms()).isEqualTo(20);
    assertThat(warnings(read(fine))).contains("resolution-unknown");
    assertThat(only(read(coarse)).resolutionKms()).isEqualTo(99);
    assertThat(only(read(fine, "resolution = 17")).resolutionKms()).isEqualTo(17);
    assertThat(only(read(fits("SPEC_RES=50000"))).resolutionKms()).isEqualTo(6);
  }

  @Test
  void anyInputCanMarkASightlineAsSimulated() {
    assertThat(read(fits("TARGNAME='SIMULATED'")).simulated()).isTrue();
    assertThat(read(fits("SIMULATE=T")).simulated()).isTrue();
    assertThat(read("# A simulated spectrum\n" + BARE).simulated()).isTrue();
    assertThat(read(BARE, "simulated = true").simulated()).isTrue();
    assertThat(read(fits("SIMULATE=F")).simulated()).isFalse();
    assertThat(read("# real, not simulated\n# simulated = false\n" + BARE).simulated()).isFalse();
  }

  @Test
  void warnsOfARightAscensionInHours() {
    assertThat(warnings(read(fits("RA_TARG=75.0", "DEC_TARG=-70.0"), "ra = 5\ndec = -70")))
        .contains("positions-differ");
  }

  @Test
  void refusesASegmentThatTheSpectraLackWithItsLine() {
    refusal(() -> read(BARE, "[[mask]]\nwavelength = [1030, 1031]\nsegment = '1ALIF'"))
        .startsWith("star.toml, line 5")
        .contains("Choose from S1");
  }

  @Test
  void warnsOfAMaskThatMissesTheSpectrum() {
    assertThat(Sample.said(NoticeCode.IDLE_SETTING, read(BARE, "mask.wavelength = [103.0, 103.1]")))
        .contains("103.1");
    assertThat(warnings(read(BARE, "mask.wavelength = [1030, 1031]"))).isEmpty();
  }

  @Test
  void aRecipeWithoutSpectraStillHasItsCorrection() {
    String toml =
        "name = 'star'\nframe = 'lsr'\n" + LMC + "[[component]]\nname = 'A'\nwidths = 'w'\n";
    LoadedSpectra spectra = Spectra.read(TestInputs.recipe(toml, Map.of("w", new byte[1])));
    assertThat(spectra.observation().segments()).isEmpty();
    assertThat(spectra.lsrCorrectionKms()).isCloseTo(-15.3, within(0.05));
  }
}
