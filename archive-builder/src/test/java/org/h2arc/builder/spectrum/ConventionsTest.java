package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.refusal;
import static org.h2arc.builder.spectrum.FitsFixture.primary;
import static org.h2arc.builder.spectrum.Sample.PIXELS;
import static org.h2arc.builder.spectrum.Sample.columns;
import static org.h2arc.builder.spectrum.Sample.each;
import static org.h2arc.builder.spectrum.Sample.error;
import static org.h2arc.builder.spectrum.Sample.flux;
import static org.h2arc.builder.spectrum.Sample.map;
import static org.h2arc.builder.spectrum.Sample.only;
import static org.h2arc.builder.spectrum.Sample.read;
import static org.h2arc.builder.spectrum.Sample.wave;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.SkyPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each pipeline's flags, companions and headers, read as its own documents say. */
class ConventionsTest {
  private static final String NAMES = "WAVE FLUX ERROR";
  private static final String[] SOLUTION = {"CRVAL1=1030.0", "CDELT1=0.013", "CRPIX1=1"};

  private static byte[] flagged(
      String column, String card, double good, double bad, int badPixels) {
    double[] flags = each(i -> i < badPixels ? bad : good);
    return primary(card.split(" ", -1))
        .byRow(NAMES + " " + column, new double[][] {wave(), flux(), error(), flags})
        .bytes();
  }

  private static LoadedSpectra together(String keys, byte[]... contents) {
    Map<String, byte[]> files = new HashMap<>();
    IntStream.range(0, contents.length).forEach(i -> files.put("f" + i, contents[i]));
    return Spectra.readToFit(
        TestInputs.recipe(
            "name = 's'\n" + keys + "\n[[component]]\nname = 'A'\nvelocity = 0", files));
  }

  private static byte[] image(double[] values, String... cards) {
    return new FitsFixture().image(new double[][] {values}, cards).bytes();
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource({
    "and_mask, A=1, 0, 2",
    "mask, TELESCOP='SDSS', 0, 1",
    "QUAL, A=1, 0, 1",
    "flux.mask, A=1, 0, 1",
    "bad_pixel, A=1, 0, 1",
    "OPT_MASK, A=1, 1, 0",
    "mask, PYP_SPEC='keck_hires', 1, 0",
    "gpm, A=1, 1, 0",
    "valid, A=1, 1, 0",
    "status, UP_DISP=2.5, 1, -4",
    "DQ, SDQFLAGS=31743 DETECTOR='FUV-MAMA', 16, 20",
    "DQ, SDQFLAGS=31743 DETECTOR='CCD', 0, 16"
  })
  void aKnownConventionHoldsHoweverManyPixelsAreBad(
      String column, String cards, double good, double bad) {
    for (int badPixels : new int[] {5, 45}) {
      assertThat(Sample.blankPixels(read(flagged(column, cards, good, bad, badPixels))))
          .containsExactly(IntStream.range(0, badPixels).toArray());
    }
  }

  @Test
  void anUnknownConventionIsNeverAssumedSilently() {
    assertThat(codes(read(flagged("mask", "A=1", 1, 0, 5)).notices()))
        .contains("flag-sense-assumed");

    byte[] mostlySet = flagged("flag", "A=1", 0, 4, 55);
    refusal(() -> read(mostlySet)).contains("good_flag");
    assertThat(Sample.blankPixels(read(mostlySet, "format.good_flag = 0"))).hasSize(55);

    byte[] telluric = flagged("telluric_mask", "A=1", 0, 1, 5);
    assertThat(codes(read(telluric).notices())).contains("flags-unused");
    assertThat(Sample.blankPixels(read(telluric, "format.flag_column = 'telluric_mask'")))
        .hasSize(5);
  }

  @ParameterizedTest
  @CsvSource({"bad, good", "1, ''", "cosmic, ''", "True, False"})
  void flagsInTextMayBeWordsOrLeftEmpty(String bad, String good) {
    String rows =
        IntStream.range(0, PIXELS)
            .mapToObj(
                i -> wave()[i] + "," + flux()[i] + "," + error()[i] + "," + (i == 7 ? bad : good))
            .collect(Collectors.joining("\n"));
    assertThat(Sample.blankPixels(read("wave,flux,error,flag\n" + rows))).containsExactly(7);
  }

  @ParameterizedTest
  @CsvSource({
    "WAVE FLUX_REDUCED ERR_REDUCED BGFLUX_REDUCED SNR, ''",
    "WAVE FLUX_REDUCED ERR_REDUCED FLUX ERR, format.flux_column = 'FLUX_REDUCED'",
    "WAVE NET NET_ERROR FLUX ERROR, format.flux_column = 'NET'",
    "OPT_WAVE OPT_FLAM OPT_FLAM_SIG OPT_COUNTS_SKY OPT_COUNTS_SIG, ''"
  })
  void theErrorIsThatOfTheChosenFlux(String names, String keys) {
    double[][] data = {wave(), flux(), error(), map(flux(), f -> 2 * f), map(error(), e -> 2 * e)};
    Sample.assertIsSample(only(read(primary().byRow(names, data).bytes(), keys)));
  }

  @Test
  void readsAFileOfErrorsWithItsFlux() {
    double[] smooth = each(i -> 1e-14);
    byte[] flux = image(flux(), SOLUTION);
    byte[] errors = image(smooth, SOLUTION);
    LoadedSpectra found = together("spectra = ['f0', 'f1']", errors, flux);
    assertThat(only(found).error().toDoubles()).isEqualTo(smooth);
    assertThat(codes(found.notices())).contains("error-file").doesNotContain("errors-estimated");

    Sample.assertIsSample(
        only(together("spectra = 'f0'\nformat.error_files = 'f1'", flux, image(error()))));
    Sample.assertIsSample(
        only(
            together(
                "spectra = ['f0', 'f1']",
                TestInputs.utf8(Sample.text("wave flux", wave(), flux())),
                TestInputs.utf8(Sample.text("wave err", wave(), error())))));

    refusal(() -> together("spectra = ['f0', 'f1']", flux, image(each(i -> 2e-13), SOLUTION)))
        .contains("continuum", "error_files");
    refusal(
            () ->
                together(
                    "spectra = 'f0'\nformat.error_files = 'f1'",
                    flux,
                    image(smooth, "CRVAL1=1040.0")))
        .contains("does not match");
    byte[] another = image(each(i -> flux()[PIXELS - 1 - i]), SOLUTION);
    assertThat(Sample.names(together("spectra = ['f0', 'f1']", flux, another))).hasSize(2);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "Air wavelengths, not converted to vacuum.|air",
        "Air wavelengths (not vacuum)|air",
        "No air-to-vacuum correction has been applied|air",
        "Wavelengths were converted from vacuum to air|air",
        "wavelength scale: air|air",
        "Wavelengths converted from air to vacuum|vacuum",
        "Vacuum heliocentric wavelengths|vacuum",
        "Wavelengths are in vacuum, not air|vacuum",
        "The dewar lost its vacuum overnight|unknown",
        "Wavelengths are in air or vacuum|unknown"
      })
  void readsWhatACommentSaysOfAir(String comment, String medium) {
    double[][] data = {map(wave(), a -> 3.5 * a), flux(), error()};
    List<String> codes =
        codes(read(primary("COMMENT=" + comment).byRow(NAMES, data).bytes()).notices());
    assertThat(codes.contains("air-wavelengths")).isEqualTo(medium.equals("air"));
    assertThat(codes.contains("air-or-vacuum")).isEqualTo(medium.equals("unknown"));
  }

  @Test
  void aMissingReferencePixelIsZero() {
    LoadedSpectra spectra =
        read(
            new FitsFixture()
                .image(new double[][] {flux(), error()}, "CRVAL1=1029.987", "CDELT1=0.013")
                .bytes());
    Sample.assertIsSample(only(spectra));
    assertThat(codes(spectra.notices())).contains("reference-pixel-assumed");
  }

  @Test
  void takesSdssPositionsFromTheFibreAndSquadResolutionFromItsTable() {
    byte[] file =
        primary("RA=150.0", "DEC=2.0", "PLUG_RA=151.0", "PLUG_DEC=2.8")
            .byRow(NAMES, columns())
            .byRow(
                "Wavelength NomResolPower",
                new double[][] {{3500, 4500}, {0, 46000}},
                "EXTNAME='CombinedSpecInfo'")
            .bytes();
    assertThat(read(file).position()).isEqualTo(new SkyPosition(151, 2.8));
    assertThat(only(read(file)).resolutionKms()).isEqualTo(6.5);
  }

  @Test
  void readsEcsvAsAQTableWritesIt() {
    String header =
        """
        # %ECSV 1.0
        # ---
        # datatype:
        # - {name: wave, unit: Angstrom, datatype: float64}
        # - {name: flux, datatype: float64}
        # - {name: error, datatype: float64}
        # meta: !!omap
        # - __serialized_columns__:
        #     wave:
        #       __class__: astropy.units.quantity.Quantity
        #       unit: &id001 !astropy.units.Unit {unit: Angstrom}
        #       value: !astropy.table.SerializedColumn {name: wave}
        wave flux error""";
    Sample.assertIsSample(only(read(Sample.text(header, columns()))));
  }

  @Test
  void aSpectrumWithoutH2LinesIsToldSoBeforeItsErrorsAreJudged() {
    double[] red = map(wave(), a -> a + 400);
    byte[] variance = TestInputs.utf8(Sample.text("", red, flux(), map(error(), e -> e * e)));
    refusal(() -> together("spectra = 'f0'", variance)).contains("covers no H2 line");

    byte[] beside = TestInputs.utf8(Sample.text("", red, flux(), error()));
    assertThat(
            codes(
                together(
                        "spectra = ['f0', 'f1']", primary().byRow(NAMES, columns()).bytes(), beside)
                    .notices()))
        .contains("file-without-h2");
  }
}
