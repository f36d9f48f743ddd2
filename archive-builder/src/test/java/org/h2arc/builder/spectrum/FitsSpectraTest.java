package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

public class FitsSpectraTest {
  private static final String FUSE = "TELESCOP='FUSE'";
  private static final String NAMES = "WAVE FLUX ERROR";
  private static final String[] SOLUTION = {"CRVAL1=1030.013", "CDELT1=0.013", "CRPIX1=2"};

  private static double[][] rows(double[]... rows) {
    return rows;
  }

  public static Stream<Named<FitsFixture>> layouts() {
    return Stream.concat(tables(), images());
  }

  private static Stream<Named<FitsFixture>> tables() {
    return Stream.of(
        Named.of(
            "FUSE nvo",
            primary(FUSE, "V_HELIO=25.0").byRow(NAMES, columns(), "EXTNAME='FUSE_SPECTRUM'")),
        Named.of(
            "MAST VO",
            primary()
                .table("WAVE FLUX SIGMA", columns(), PIXELS, "1S2_1='WAVE'", "TUNIT1='angstrom'")),
        Named.of(
            "ULLYSES",
            primary()
                .table(
                    "WAVELENGTH FLUX ERROR SNR",
                    rows(wave(), flux(), error(), wave()),
                    PIXELS,
                    "EXTNAME='SCIENCE'")
                .byRow("MINWAVE MAXWAVE", rows(wave(), wave()), "EXTNAME='PROVENANCE'")),
        Named.of(
            "lower case, in nm",
            primary()
                .byRow(
                    "flux err lambda",
                    rows(flux(), error(), map(wave(), a -> a / 10)),
                    "TUNIT3='nm'")),
        Named.of(
            "loglam and ivar",
            primary()
                .byRow(
                    "loglam flux ivar",
                    rows(map(wave(), StrictMath::log10), flux(), map(error(), e -> 1 / (e * e))))),
        Named.of(
            "scaled doubles",
            primary()
                .byRow(
                    NAMES,
                    rows(map(wave(), a -> a - 1000), map(flux(), f -> f * 1e14), error()),
                    "TZERO1=1000",
                    "TSCAL2=1E-14")),
        Named.of("arrays of variable length", variableLength(PIXELS)));
  }

  private static Stream<Named<FitsFixture>> images() {
    double[][] byPixel =
        IntStream.range(0, PIXELS)
            .mapToObj(i -> new double[] {wave()[i], flux()[i], error()[i]})
            .toArray(double[][]::new);
    return Stream.of(
        Named.of(
            "a 2 x N image of flux and error",
            new FitsFixture().image(rows(flux(), error()), SOLUTION)),
        Named.of("a 3 x N image", new FitsFixture().image(columns())),
        Named.of(
            "a 3 x N image that also has a solution", new FitsFixture().image(columns(), SOLUTION)),
        Named.of("an N x 3 image", new FitsFixture().image(byPixel)),
        Named.of(
            "SCI and ERR images",
            primary(SOLUTION)
                .image(rows(flux()), "EXTNAME='SCI'")
                .image(rows(error()), "EXTNAME='ERR'")),
        Named.of(
            "three unnamed images",
            new FitsFixture().image(rows(flux())).image(rows(error())).image(rows(wave()))),
        Named.of(
            "IRAF bands",
            new FitsFixture()
                .image(
                    rows(flux(), flux(), error()),
                    "CRVAL1=103.0",
                    "CRPIX1=1",
                    "CD1_1=0.0013",
                    "WAT1_001='wtype=linear units=nanometers'",
                    "BANDID1='spectrum'",
                    "BANDID2='raw'",
                    "BANDID3='sigma'")));
  }

  public static FitsFixture variableLength(int claimed) {
    ByteBuffer data = ByteBuffer.allocate(3 * 8 + 3 * 8 * PIXELS);
    IntStream.range(0, 3).forEach(column -> data.putInt(claimed).putInt(8 * PIXELS * column));
    Arrays.stream(columns()).flatMapToDouble(DoubleStream::of).forEach(data::putDouble);
    return primary().rawTable(NAMES, "1PD 1PD 1PD", 24, 1, data.array());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void readsEveryLayoutAlike(FitsFixture file) {
    Sample.assertIsSample(only(read(file.bytes())));
    Sample.assertIsSample(only(read(TestInputs.gzip(file.bytes()))));
  }

  @Test
  void namesSegmentsByTheirTablesAndPassesOverMissingOnes() {
    double[][] none = rows(new double[0], new double[0], new double[0]);
    LoadedSpectra spectra =
        read(
            primary(FUSE)
                .byRow(NAMES, none, "EXTNAME='1ALIF'")
                .byRow(NAMES, columns(), "EXTNAME='2blif'")
                .byRow(
                    NAMES, rows(wave(), new double[PIXELS], new double[PIXELS]), "EXTNAME='2ALIF'")
                .byRow(NAMES, columns(), "EXTNAME='1ASIC'")
                .bytes());
    assertThat(Sample.names(spectra)).containsExactly("2BLIF", "1ASIC");
    assertThat(Sample.said(NoticeCode.SEGMENT_EMPTY, spectra)).contains("2ALIF");
  }

  @Test
  void namesASingleSegmentByDetectorAndApertureAndReadsQualityAsAPercentage() {
    double[] quality = each(i -> i < 40 ? 0 : i == 40 ? 65 : 100);
    LoadedSpectra spectra =
        read(
            primary(FUSE, "DETECTOR='2A'", "APER_ACT='MDRS_SIC'")
                .byRow(
                    "WAVE FLUX ERROR COUNTS WEIGHTS BKGD QUALITY",
                    rows(wave(), flux(), error(), wave(), wave(), wave(), quality),
                    "EXTNAME='SPECTRUM'")
                .bytes());
    assertThat(only(spectra).name()).isEqualTo("2ASIC");
    assertThat(Sample.blankPixels(spectra)).containsExactly(IntStream.range(0, 40).toArray());
  }

  @Test
  void appliesScaleZeroAndNullToIntegerColumns() {
    ByteBuffer data = ByteBuffer.allocate(6 * 11);
    for (int i = 0; i < 6; i++) {
      data.putDouble(1030 + i).putShort((short) (i == 2 ? -1 : i)).put((byte) 200);
    }
    Segment segment =
        only(
            read(
                primary()
                    .rawTable(
                        NAMES,
                        "D I B",
                        11,
                        6,
                        data.array(),
                        "TSCAL2=0.5",
                        "TZERO2=10",
                        "TNULL2=-1",
                        "TSCAL3=0.25")
                    .bytes()));
    assertThat(segment.flux().toDoubles()).containsExactly(10, 10.5, Double.NaN, 11.5, 12, 12.5);
    assertThat(segment.error().toDoubles()[0]).isEqualTo(50);
  }

  @Test
  void eachRowOfArraysIsASegment() {
    double[][] twice =
        Arrays.stream(columns())
            .map(a -> DoubleStream.concat(Arrays.stream(a), Arrays.stream(a)).toArray())
            .toArray(double[][]::new);
    LoadedSpectra spectra =
        read(
            primary("TELESCOP='HST'", "INSTRUME='STIS'", "OPT_ELEM='E140M'")
                .table(NAMES, twice, PIXELS)
                .bytes());
    assertThat(spectra.observation().segments()).hasSize(2).allSatisfy(Sample::assertIsSample);
    assertThat(spectra.observation().segments().get(0).resolutionKms()).isEqualTo(6.5);
    assertThat(spectra.observation().instrument()).isEqualTo("HST/STIS");
  }

  @Test
  void keepsEachSegmentsSetupAndItsOwnContinuum() {
    double[] continuum = each(i -> 2e-13 + 1e-16 * i);
    double[][] descending =
        Stream.of(wave(), flux(), error(), continuum)
            .map(column -> each(i -> column[PIXELS - 1 - i]))
            .toArray(double[][]::new);
    SegmentSetup setup =
        read(primary("INSTRUME='COS'", "OPT_ELEM='G130M'", "CENWAVE=1055", "LIFE_ADJ=2")
                .byRow(NAMES + " CONTINUUM", descending)
                .bytes())
            .setup("S1");
    assertThat(setup)
        .isEqualTo(new SegmentSetup("COS", "G130M", 1055, 2, NumericArray.float64(continuum)));

    double[][] divided = rows(wave(), flux(), error(), each(i -> 200));
    assertThat(read(primary().byRow(NAMES + " CONT", divided).bytes()).setup("S1"))
        .isEqualTo(SegmentSetup.UNKNOWN);
  }

  @Test
  void readsBothConventionsForALogarithmicAxis() {
    double[][] data = rows(flux(), error());
    double[] iraf =
        only(read(
                new FitsFixture()
                    .image(data, "CRVAL1=3.0", "CDELT1=1E-5", "CRPIX1=1", "DC-FLAG=1")
                    .bytes()))
            .wavelengthA()
            .toDoubles();
    double[] standard =
        only(read(
                new FitsFixture()
                    .image(data, "CRVAL1=1000.0", "CDELT1=0.02", "CRPIX1=1", "CTYPE1='WAVE-LOG'")
                    .bytes()))
            .wavelengthA()
            .toDoubles();
    assertThat(iraf[50]).isCloseTo(1001.151956, within(1e-6));
    assertThat(standard[50]).isCloseTo(1001.000500, within(1e-6));
  }

  @Test
  void aTwoByNImageOfWavelengthAndFluxGetsEstimatedErrors() {
    LoadedSpectra spectra = read(new FitsFixture().image(rows(wave(), flux())).bytes());
    assertThat(only(spectra).flux().toDoubles()).containsExactly(flux());
    assertThat(only(spectra).error().toDoubles()[0]).isCloseTo(1e-14, within(3e-15));
    assertThat(Sample.warnings(spectra)).contains("errors-estimated");
  }

  @Test
  void theRecipeSettlesWhichTableAndColumns() {
    byte[] file =
        primary()
            .byRow("A B C", rows(flux(), flux(), flux()), "EXTNAME='SKY'")
            .byRow("A B C", rows(error(), wave(), flux()), "EXTNAME='STAR'")
            .bytes();
    refusal(() -> read(file)).contains("1 SKY, 2 STAR", "1 A, 2 B, 3 C", "hdu, wavelength_column");
    refusal(() -> read(file, "format.hdu = 3")).contains("no HDU \"3\"");
    Sample.assertIsSample(
        only(
            read(
                file,
                "format = { hdu = 'star', wavelength_column = 'b', flux_column = 3, error_column = 'A' }")));
  }

  @Test
  void refusesOneObservationGivenTwice() {
    byte[] all =
        primary(FUSE, "ROOTNAME='E5112501000'").byRow(NAMES, columns(), "EXTNAME='1ALIF'").bytes();
    byte[] nvo =
        primary(FUSE, "ROOTNAME='E5112501000'")
            .byRow(NAMES, rows(wave(), map(flux(), f -> 1.1 * f), error()))
            .bytes();
    byte[] next =
        primary(FUSE, "ROOTNAME='E5112502000'")
            .byRow(NAMES, rows(wave(), map(flux(), f -> 1.1 * f), error()), "EXTNAME='1ALIF'")
            .bytes();
    refusal(() -> together(all, nvo)).contains("count twice");
    refusal(() -> together(all, TestInputs.utf8(Sample.text("", columns()))))
        .contains("count twice");
    assertThat(Sample.names(together(all, next))).containsExactly("1ALIF", "1ALIF-2");
  }

  @Test
  void saysWhyAFileHoldsNoSpectrum() {
    byte[] whole = primary().byRow(NAMES, columns()).bytes();
    refusal(() -> read(primary(FUSE).bytes())).contains("single exposure");
    refusal(() -> read(Arrays.copyOf(whole, 2 * 2880 + 100))).contains("s, HDU 1", "cut short");
    refusal(() -> read(Arrays.copyOf(whole, 2880 + 100))).contains("s, HDU 1", "cut short");
    refusal(() -> read(Arrays.copyOf(TestInputs.gzip(whole), 200))).contains("gzip", "cut short");
    refusal(() -> read(new FitsFixture().image(rows(flux())).bytes()))
        .contains("no wavelength solution");
    refusal(() -> read(new FitsFixture().image(new double[20][20]).bytes()))
        .contains("two-dimensional");
    refusal(() -> read(new FitsFixture().image(rows(flux()), "CTYPE1='FREQ'").bytes()))
        .contains("FREQ");
  }

  private static LoadedSpectra together(byte[] first, byte[] second) {
    return Spectra.read(
        List.of(TestInputs.file("first", first), TestInputs.file("second", second)));
  }
}
