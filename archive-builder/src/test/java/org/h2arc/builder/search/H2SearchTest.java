package org.h2arc.builder.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.width.Spectrum.LINES;
import static org.h2arc.builder.width.Spectrum.cloud;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.builder.width.Spectrum;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class H2SearchTest {
  private static final Spectrum EMPTY = Spectrum.flat(1000, 1115, 15, 3);

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "reference/simulated_all2ttagfcal.fit, 15 155 205",
    "data/spectra/Sk-68_135_FUSE.txt, 17 274",
    "data/spectra/NGC4151sic2a.fits, -2",
    "data/spectra/GD246_FUSE.fits, ''",
    "data/spectra/FUSE_N132D.fits, ''"
  })
  void findsTheKnownCloudsAndNoOthers(String file, String heliocentricKms) {
    Observation observation =
        Spectra.read(InputSource.folder(SharedData.path("")).files("spectra", List.of(file)))
            .observation();
    double[] expected =
        Arrays.stream(heliocentricKms.split(" ", -1))
            .filter(v -> !v.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertThat(found(observation)).containsExactly(expected, within(5.0));
  }

  @ParameterizedTest(name = "log N = {0}, b = {1}")
  @CsvSource({
    "14, 3, 13.5",
    "16, 20, 15",
    "18.2, 4, 16",
    "18.5, 3, 17.5",
    "19, 4, 17",
    "20.8, 5, 18.5"
  })
  void oneCloudOfAnyKindGivesOnePeak(double logN, double bKms, double excited) {
    Spectrum spectrum =
        EMPTY.with(
            cloud(-140, bKms, logN, logN, excited, excited - 0.3, excited - 2, excited - 2.5));
    assertThat(found(spectrum.observation())).containsExactly(new double[] {-140}, within(3.0));
  }

  @ParameterizedTest(name = "{0} km/s apart")
  @CsvSource({"18", "20", "28", "35", "45"})
  void aSharpSpectrumShowsCloseCloudsSeparately(double apartKms) {
    Spectrum spectrum =
        EMPTY
            .resolving(7)
            .with(cloud(5, 2, 14.8, 15.2, 14.3, 14), cloud(5 + apartKms, 3, 14.2, 14.7, 14, 13.8));
    assertThat(found(spectrum.observation()))
        .containsExactly(new double[] {5, 5 + apartKms}, within(2.0));
  }

  @ParameterizedTest(name = "log N = {0}, b = {1}")
  @CsvSource({"14.3, 2, 13.8", "15, 20, 14.5", "17, 8, 16", "19.5, 3, 16", "20.5, 4, 18"})
  void aSharpSpectrumSplitsNoSingleCloud(double logN, double bKms, double excited) {
    Spectrum spectrum = EMPTY.resolving(7).with(cloud(5, bKms, logN, logN, excited, excited));
    assertThat(found(spectrum.observation())).containsExactly(new double[] {5}, within(3.0));
  }

  @Test
  void theWingsOfADampedCloudAreNoCloudsButOneThatLiesOnThemIs() {
    Spectrum damped =
        Spectrum.flat(1000, 1115, 50, 3).with(cloud(50, 4, 20.6, 20.4, 18.6, 18, 16, 15));
    assertThat(found(damped.observation())).containsExactly(new double[] {50}, within(3.0));
    assertThat(found(damped.with(cloud(110, 4, 16, 16.5, 15.3, 15.2, 14.3)).observation()))
        .containsExactly(new double[] {50, 110}, within(6.0));
  }

  @Test
  void searchesAboutTheRedshift() {
    Spectrum spectrum = EMPTY.with(cloud(60, 4, 15, 15.4, 14.5, 14.3)).scaled(2.7, 1e-17, 1e-17);
    assertThat(found(spectrum.observation())).containsExactly(new double[] {60}, within(2.0));
  }

  @Test
  void neighbouringLinesMakePeaksThatAreRejectedWithTheirCause() {
    // Shifted by 640 km/s, the lines of J = 0 and 1 fall on those of higher levels in many bands.
    Spectrum spectrum = Spectrum.flat(915, 1115, 15, 3).with(cloud(100, 4, 15, 15.5));
    VelocitySearch search = H2Search.scan(spectrum.observation(), LINES);
    assertThat(search.peaks()).filteredOn(Peak::accepted).hasSize(1);
    assertThat(search.peaks())
        .filteredOn(peak -> !peak.accepted())
        .isNotEmpty()
        .allMatch(peak -> peak.reason().startsWith("a chance match to the lines of the cloud at"));
  }

  @Test
  void aForestOfOtherLinesIsNoCloud() {
    Random random = new Random(11);
    Spectrum forest = Spectrum.flat(1045, 1085, 15, 4);
    for (int line = 0; line < 80; line++) {
      forest = forest.withLine(1045 + 40 * random.nextDouble(), random.nextDouble());
    }
    assertThat(found(forest.observation())).isEmpty();
  }

  @Test
  void aSpectrumWithoutTheBandsHasAFlatCurve() {
    VelocitySearch search = H2Search.scan(Spectrum.flat(1400, 1410, 15, 1).observation(), LINES);
    assertThat(search.significance().toDoubles())
        .hasSize(search.velocityKms().count())
        .containsOnly(0);
  }

  private static double[] found(Observation observation) {
    return H2Search.scan(observation, LINES).peaks().stream()
        .filter(Peak::accepted)
        .mapToDouble(Peak::velocityKms)
        .toArray();
  }
}
