package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SkyPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealSpectraTest {
  private static LoadedSpectra read(String relative) {
    return Spectra.read(List.of(TestInputs.shared(relative)));
  }

  /** The counts and sums are NumPy's and Astropy's, over the pixels with a positive error. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "BI173_FUSE_1034-1044.txt, S1, 782, 1044.222000, 5.764884873e+02",
    "FUSE_N132D.fits, S1, 22309, 1190.004028, 8.698810167e-10",
    "GD246_FUSE.fits, S1, 22309, 1190.004028, 1.167295792e-07",
    "NGC4151sic2a.fits, 2ASIC, 6694, 1005.468994, 6.958515187e-10",
    "Q0107-0232_COS.txt, S1, 11551, 1810.109083, 3.751144335e-12",
    "Sk-68_135_FUSE.txt, S1, 18946, 1146.285030, 1.071864812e+04",
    "Sk-69_175_FUSE_1034-1044.txt, S1, 799, 1044.417000, 5.325568563e+02"
  })
  void agreesWithAnIndependentReader(
      String file, String name, int pixels, double lastA, double fluxSum) {
    LoadedSpectra spectra = read("data/spectra/" + file);
    Segment segment = Sample.only(spectra);
    assertThat(segment.name()).isEqualTo(name);
    assertThat(segment.wavelengthA().toDoubles()).hasSize(pixels).isSorted();
    assertThat(segment.wavelengthA().toDoubles()[pixels - 1])
        .isCloseTo(lastA, withinPercentage(1e-6));
    assertThat(Arrays.stream(segment.flux().toDoubles()).filter(Double::isFinite).sum())
        .isCloseTo(fluxSum, withinPercentage(1e-6));
    assertThat(segment.resolutionKms()).isEqualTo(20);
    assertThat(spectra.simulated()).isFalse();
  }

  @Test
  void takesTheTargetFromTheHeader() {
    LoadedSpectra spectra = read("data/spectra/GD246_FUSE.fits");
    assertThat(spectra.target()).isEqualTo("GD246");
    assertThat(spectra.position()).isEqualTo(new SkyPosition(348.090291667, 10.7845833333));
    assertThat(spectra.lsrCorrectionKms()).isEqualTo(5.66082143783569);
    assertThat(spectra.observation().instrument()).isEqualTo("FUSE");
    assertThat(Sample.warnings(spectra)).isEmpty();
  }

  @Test
  void keepsTheEightSegmentsOfTheReferenceFileApart() {
    LoadedSpectra spectra = read("reference/simulated_all2ttagfcal.fit");
    assertThat(Sample.names(spectra))
        .containsExactly("1ALIF", "1BLIF", "2BLIF", "2ALIF", "1ASIC", "1BSIC", "2BSIC", "2ASIC");
    assertThat(spectra.observation().segment("2BLIF").orElseThrow().wavelengthA().toDoubles()[0])
        .isEqualTo(977);
    assertThat(spectra.simulated()).isTrue();
  }
}
