package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.spectrum.FitsFixture.primary;
import static org.h2arc.builder.spectrum.Sample.columns;
import static org.h2arc.builder.spectrum.Sample.error;
import static org.h2arc.builder.spectrum.Sample.flux;
import static org.h2arc.builder.spectrum.Sample.map;
import static org.h2arc.builder.spectrum.Sample.only;
import static org.h2arc.builder.spectrum.Sample.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.SkyPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HubbleTest {
  private static LoadedSpectra shared(String... paths) {
    List<InputFile> files = new ArrayList<>();
    for (String path : paths) {
      InputFile file = TestInputs.shared(path);
      files.add(
          new InputFile(
              "spectra." + (files.size() + 1), file.pattern(), file.name(), file.content()));
    }
    return Spectra.read(files);
  }

  private static List<String> keys(LoadedSpectra spectra) {
    return spectra.observation().segments().stream().map(Segment::inputKey).toList();
  }

  /** Of sums of eight pixels, since CalCOS's sums interpolate and so correlate neighbours. */
  private static double scatterInErrors(Segment segment, double fromA, double toA) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    return Math.sqrt(
        IntStream.range(8, flux.length - 8)
            .filter(i -> wavelengthA[i] > fromA && wavelengthA[i] < toA)
            .mapToDouble(
                i -> {
                  double step =
                      IntStream.range(i, i + 8).mapToDouble(k -> flux[k] - flux[k - 8]).sum();
                  return step * step / Arrays.stream(error, i - 8, i + 8).map(e -> e * e).sum();
                })
            .filter(Double::isFinite)
            .average()
            .orElseThrow());
  }

  @Test
  void aSumIsReadWithoutItsOwnExposures() {
    String first = "data/hubble/ldfd01vnq_x1d.fits.gz";
    String second = "data/hubble/ldfd01vpq_x1d.fits.gz";
    LoadedSpectra all = shared(first, "data/hubble/ldfd01010_x1dsum.fits.gz", second);
    LoadedSpectra exposures = shared(first, second);

    assertThat(keys(all)).containsExactly("spectra.2");
    assertThat(codes(all.notices())).contains("same-photons");
    assertThat(keys(exposures)).containsExactly("spectra.1", "spectra.2");

    // A stretch with no interstellar line; in CalCOS's own errors its scatter is 0.73 and 0.65.
    assertThat(scatterInErrors(only(all), 1680, 1800)).isCloseTo(1, within(0.12));
    assertThat(scatterInErrors(exposures.observation().segments().get(0), 1680, 1800))
        .isCloseTo(1, within(0.12));
  }

  @Test
  void anSdssCoaddIsReadWithoutItsExposures() {
    LoadedSpectra spectra = shared("data/formats/spec-0752-52251-0323.fits");
    assertThat(only(spectra).flux().length()).isEqualTo(3822);
    assertThat(spectra.position()).isEqualTo(new SkyPosition(2.7866389, 15.681228));
    assertThat(codes(spectra.notices())).contains("same-photons").doesNotContain("flags-unused");
  }

  @Test
  void aCoaddIsReadWithoutTheFilesThatItLists() {
    byte[] coadd =
        primary("INSTRUME='COS'", "NEXTEND=3")
            .byRow("WAVELENGTH FLUX ERROR", columns())
            .rawTable(
                "FILENAME",
                "18A",
                18,
                1,
                TestInputs.utf8("labc01abq_x1d.fits"),
                "EXTNAME='PROVENANCE'")
            .bytes();
    List<InputFile> files = new ArrayList<>();
    for (String root : List.of("labc01abq", "labc02xyq")) {
      double[][] data = {wave(), map(flux(), f -> f * (1.1 + files.size())), error()};
      files.add(
          TestInputs.file(
              root,
              primary("INSTRUME='COS'", "ROOTNAME='" + root + "'")
                  .byRow("WAVELENGTH FLUX ERROR", data)
                  .bytes()));
    }
    files.add(TestInputs.file("coadd", coadd));

    LoadedSpectra spectra = Spectra.read(files);

    assertThat(keys(spectra)).containsExactly("labc02xyq", "coadd");
    assertThat(codes(spectra.notices())).doesNotContain("file-incomplete");
  }

  @Test
  void aDarkSegmentIsDropped() {
    LoadedSpectra spectra = shared("cases/cos/dark_x1dsum.fits");
    assertThat(Sample.names(spectra)).containsExactly("FUVA");
    assertThat(codes(spectra.notices())).contains("segment-dark");
  }

  @Test
  void errorsMatchTheScatterWhereMostPixelsHaveNoCount() {
    Segment segment =
        shared("data/hubble/ld9m10ujq_x1d.fits.gz").observation().segment("FUVA").orElseThrow();
    assertThat(scatterInErrors(segment, 1340, 1390)).isCloseTo(1, within(0.12));
  }

  /** The limits are those of Gehrels's (1986) tables 1 and 2, for one sigma. */
  @ParameterizedTest
  @CsvSource({"0, 0, 1.841", "1, 0.173, 3.300", "4, 2.086, 7.163", "20, 15.57, 25.55"})
  void theTwoPoissonLimitsGiveTheCount(double count, double lower, double upper) {
    assertThat(PhotonCounts.countOf((count - lower) / (upper - count)))
        .isCloseTo(count, within(0.03 + 0.02 * count));
  }

  /** Weights from each pixel's own count would put these means too low. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 4, 30})
  void weightsFromTheNeighboursLeaveTheMeanUnbiased(double expected) {
    int pixels = 20_000;
    PoissonDistribution photons =
        new PoissonDistribution(new Well19937c(7), expected, 1e-12, 10_000);
    double[] counts = Arrays.stream(photons.sample(pixels)).asDoubleStream().toArray();
    double[] errors = new PhotonCounts(counts, counts).errors(new double[pixels]);

    double weight = Arrays.stream(errors).map(error -> 1 / (error * error)).sum();
    double mean =
        IntStream.range(0, pixels).mapToDouble(i -> counts[i] / (errors[i] * errors[i])).sum()
            / weight;

    assertThat(mean).isCloseTo(expected, within(3 * Math.sqrt(expected / pixels)));
    assertThat(Math.sqrt(pixels / weight)).isCloseTo(Math.sqrt(expected), withinPercentage(4));
  }
}
