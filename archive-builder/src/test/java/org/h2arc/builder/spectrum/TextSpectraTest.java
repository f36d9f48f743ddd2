package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.refusal;
import static org.h2arc.builder.spectrum.Sample.PIXELS;
import static org.h2arc.builder.spectrum.Sample.blankPixels;
import static org.h2arc.builder.spectrum.Sample.columns;
import static org.h2arc.builder.spectrum.Sample.each;
import static org.h2arc.builder.spectrum.Sample.error;
import static org.h2arc.builder.spectrum.Sample.flux;
import static org.h2arc.builder.spectrum.Sample.map;
import static org.h2arc.builder.spectrum.Sample.only;
import static org.h2arc.builder.spectrum.Sample.read;
import static org.h2arc.builder.spectrum.Sample.text;
import static org.h2arc.builder.spectrum.Sample.warnings;
import static org.h2arc.builder.spectrum.Sample.wave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.h2arc.store.model.NoticeCode;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class TextSpectraTest {
  private static final String NAMED = "wave flux error";
  private static final String BARE = text("", columns());

  public static Stream<Named<String>> layouts() {
    double[] ones = each(i -> 1);
    List<String> rows = new ArrayList<>(BARE.lines().toList());
    Collections.reverse(rows);
    String descending = String.join("\n", rows);
    Collections.shuffle(rows, new Random(1));
    return Stream.of(
        Named.of("no header", BARE),
        Named.of("no header, and a continuum", text("", wave(), flux(), error(), ones)),
        Named.of("a title and a count", "My FUSE spectrum\n60\n" + BARE),
        Named.of("prose in a comment", "# wavelength and flux\n" + BARE),
        Named.of(
            "names in a comment",
            text("# a star\n# Columns: error, wave, flux\n# by a user", error(), wave(), flux())),
        Named.of("names of two words", text("Wavelength (Å) Flux Flux error", columns())),
        Named.of("CSV", text(NAMED, columns()).replace(" ", ", ")),
        Named.of("decimal commas between spaces", BARE.replace('.', ',')),
        Named.of("decimal commas between semicolons", BARE.replace('.', ',').replace(' ', ';')),
        Named.of("tabs mixed with spaces", BARE.replaceAll("(?m)^(\\S+) ", " $1\t")),
        Named.of(
            "tabs that line up", BARE.replaceAll("(?m)^(\\S{1,8}) ", "$1  ").replace(' ', '\t')),
        Named.of("Fortran exponents", BARE.replace('E', 'D')),
        Named.of("descending wavelengths", descending),
        Named.of("rows in no order", String.join("\n", rows)),
        Named.of("a repeated row", BARE.lines().findFirst().orElseThrow() + "\n" + BARE),
        Named.of(
            "nanometres in the name",
            text("wave_nm flux error", map(wave(), a -> a / 10), flux(), error())),
        Named.of(
            "microns in a row of units",
            text(NAMED + "\nµm - -", map(wave(), a -> a / 1e4), flux(), error())),
        Named.of(
            "inverse variance",
            text("wave flux IVAR", wave(), flux(), map(error(), e -> 1 / (e * e)))),
        Named.of("variance", text("wave flux var", wave(), flux(), map(error(), e -> e * e))),
        Named.of(
            "edges of bins",
            text(
                "wave_lo wave_hi flux error",
                map(wave(), a -> a - 0.0065),
                map(wave(), a -> a + 0.0065),
                flux(),
                error())),
        Named.of(
            "a normalised copy",
            text("wave norm_flux norm_err flux flux_err", wave(), ones, ones, flux(), error())),
        Named.of("ECSV", ecsv()),
        Named.of("VOTable", voTable()));
  }

  static String ecsv() {
    return text(
        """
        # %ECSV 1.0
        # ---
        # datatype:
        # - {name: spectral_axis, unit: nm, datatype: float64}
        # - {name: flux, datatype: float64}
        # - {name: uncertainty, datatype: float64}
        spectral_axis flux uncertainty""",
        map(wave(), a -> a / 10), flux(), error());
  }

  static String voTable() {
    return "<?xml version='1.0'?><VOTABLE version='1.3'><RESOURCE><TABLE>"
        + NAMED.replaceAll("\\w+", "<FIELD name='$0' datatype='double'/>")
        + "<DATA><TABLEDATA>"
        + BARE.replaceAll("\\S+", "<TD>$0</TD>").replaceAll(".+", "<TR>$0</TR>")
        + "</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>";
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsEveryLayoutAlike(String text) {
    LoadedSpectra spectra = read(text);
    Sample.assertIsSample(only(spectra));
    assertThat(warnings(spectra)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ERR",
        "Sigma",
        "sig",
        "flux_err",
        "FluxError",
        "e_flux",
        "unc",
        "noise",
        "dflux",
        "STAT_ERR"
      })
  void knowsErrorColumnsUnderOtherNames(String name) {
    Sample.assertIsSample(only(read(text(name + " wave flux", error(), wave(), flux()))));
  }

  @Test
  void pixelsWithoutAValidFluxAndErrorHaveNoData() {
    double[] flux = flux();
    double[] error = error();
    error[1] = -1;
    error[2] = Double.NaN;
    error[3] = 0;
    error[4] = Double.POSITIVE_INFINITY;
    flux[5] = Double.NaN;
    flux[8] = -999;
    flux[9] = -1e-14;
    assertThat(blankPixels(read(text(NAMED, wave(), flux, error))))
        .containsExactly(1, 2, 3, 4, 5, 8);
  }

  @Test
  void aPixelWithoutAPhotonDoesNotOutweighItsNeighbours() {
    double[] flux = flux();
    double[] error = error();
    flux[30] = -3e-15;
    error[30] = 1e-18;
    LoadedSpectra spectra = read(text(NAMED, wave(), flux, error));
    assertThat(only(spectra).flux().toDoubles()[30]).isEqualTo(-3e-15);
    assertThat(only(spectra).error().toDoubles()[30]).isCloseTo(1.1e-14, within(1e-20));
  }

  @Test
  void rowsOfNaNMayStartAndEndAFile() {
    double[] flux = flux();
    Arrays.fill(flux, 0, 3, Double.NaN);
    Arrays.fill(flux, 30, PIXELS, Double.NaN);
    String rows = text("", wave(), flux, map(flux, f -> 1e-14 + 0 * f));
    assertThat(blankPixels(read("Sk-68 135\n" + rows))).hasSize(33);
    assertThat(blankPixels(read(rows.replace(' ', ',')))).hasSize(33);
  }

  @Test
  void aZeroInverseVarianceIsNoData() {
    assertThat(
            blankPixels(read(text("wave flux ivar", wave(), flux(), each(i -> i == 7 ? 0 : 1e28)))))
        .containsExactly(7);
  }

  @Test
  void maskedPixelsTurnedIntoZeroFluxAreNotAbsorption() {
    double[] flux = flux();
    Arrays.fill(flux, 20, 23, 0);
    LoadedSpectra spectra = read(text(NAMED, wave(), flux, error()));
    assertThat(blankPixels(spectra)).containsExactly(20, 21, 22);
    assertThat(warnings(spectra)).contains("many-fillers");
  }

  @Test
  void theBlackCoreOfALineIsKept() {
    double[] flux = flux();
    Arrays.fill(flux, 20, 23, 0);
    flux[19] = 1e-14;
    flux[23] = -1e-14;
    assertThat(blankPixels(read(text(NAMED, wave(), flux, error())))).isEmpty();
  }

  @Test
  void aMaskMayMarkTheBadPixelsOrTheGoodOnes() {
    String bad = text(NAMED + " mask", wave(), flux(), error(), each(i -> i == 5 ? 1 : 0));
    String good = text(NAMED + " mask", wave(), flux(), error(), each(i -> i == 5 ? 0 : 1));
    assertThat(blankPixels(read(bad))).containsExactly(5);
    assertThat(blankPixels(read(good))).containsExactly(5);
    assertThat(blankPixels(read(bad.replace(" 1.0\n", " True\n").replace(" 0.0\n", " False\n"))))
        .containsExactly(5);
    assertThat(blankPixels(read(bad, "format.use_flags = false"))).isEmpty();
  }

  @Test
  void refusesASpectrumWithNoUsablePixel() {
    refusal(() -> read(text(NAMED, wave(), flux(), new double[PIXELS])))
        .startsWith("s: no usable pixels");
    refusal(() -> read(text(NAMED, wave(), each(i -> Double.NaN), error())))
        .startsWith("s: no usable pixels");
  }

  @Test
  void anUnnamedThirdColumnThatCannotBeTheErrorIsRefusedUntilTheRecipeSettlesIt() {
    String inverse = text("", wave(), flux(), map(error(), e -> 1 / (e * e)));
    String continuum = text("", wave(), flux(), each(i -> 2e-13), error());
    String velocity = text("", wave(), each(i -> 4 * i - 100.5), flux(), error());
    refusal(() -> read(inverse)).contains("3 (no name)", "error_kind");
    refusal(() -> read(continuum)).contains("4 (no name)", "error_column");
    refusal(() -> read(velocity)).contains("flux_column");
    Sample.assertIsSample(only(read(inverse, "format.error_kind = 'inverse-variance'")));
    Sample.assertIsSample(only(read(continuum, "format.error_column = 4")));
  }

  @Test
  void listsTheColumnsWhereTheirNamesAreAmbiguous() {
    refusal(() -> read(text("wave flux err sigma", wave(), flux(), error(), error())))
        .contains("3 err, 4 sigma", "error_column");
    refusal(() -> read(text("wave flux sky", columns())))
        .contains("3 sky", "error_column", "estimate");
    refusal(() -> read(text("wave flux_a flux_b", columns())))
        .contains("2 flux_a, 3 flux_b", "flux_column");
  }

  @Test
  void estimatesErrorsThatVaryAlongASpectrumWithNone() {
    Random random = new Random(2);
    double[] wave = new double[4000];
    double[] flux = new double[wave.length];
    Arrays.setAll(wave, i -> 1000 + 0.013 * i);
    Arrays.setAll(flux, i -> 1 + i / 1000.0 + (i < 2000 ? 0.02 : 0.1) * random.nextGaussian());
    double[] error = only(read(text("", wave, flux))).error().toDoubles();
    assertThat(Arrays.stream(error, 0, 1800).average().orElseThrow())
        .isCloseTo(0.02, within(0.002));
    assertThat(Arrays.stream(error, 2200, 4000).average().orElseThrow())
        .isCloseTo(0.1, within(0.01));
  }

  @Test
  void guessesAMissingUnitOnlyAloud() {
    String nanometres = text("", map(wave(), a -> a / 10), flux(), error());
    Sample.assertIsSample(only(read(nanometres)));
    assertThat(Sample.said(NoticeCode.WAVELENGTH_UNIT_ASSUMED, read(nanometres))).contains(" nm");
    assertThat(warnings(read(nanometres, "format.wavelength_unit = 'nm'"))).isEmpty();
    refusal(() -> read(text("", map(wave(), a -> a - 1029), flux(), error())))
        .contains("wavelength_unit");
    refusal(() -> read(text("wave[Hz] flux error", columns()))).contains("\"Hz\"");
  }

  @Test
  void overlappingSegmentsInOneFileStaySeparate() {
    LoadedSpectra joined = read(BARE + text("", map(wave(), a -> a + 0.2), flux(), error()));
    LoadedSpectra labelled =
        read(
            NAMED + " segment\n" + BARE.replace("\n", " LiF1A\n") + BARE.replace("\n", " 2blif\n"));
    assertThat(Sample.names(joined)).containsExactly("S1", "S2");
    assertThat(Sample.names(labelled)).containsExactly("1ALIF", "2BLIF");
    Sample.assertIsSample(joined.observation().segments().get(0));
  }

  @Test
  void refusesADamagedRowWithItsLine() {
    refusal(() -> read(BARE + "1031.0 1e-13")).startsWith("s, line 61");
    refusal(() -> read(BARE + "1031.0 1e-13 1O\n")).startsWith("s, line 61, column 3");
  }
}
