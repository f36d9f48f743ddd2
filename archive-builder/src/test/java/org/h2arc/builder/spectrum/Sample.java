package org.h2arc.builder.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Segment;

/** One short, seeded spectrum, for tests to write in many ways. Each call gives a fresh array. */
final class Sample {
  static final int PIXELS = 60;

  private Sample() {}

  static double[] wave() {
    return each(i -> 1030 + 0.013 * i);
  }

  static double[] flux() {
    Random random = new Random(1);
    return each(i -> 2e-13 + 1e-14 * random.nextGaussian());
  }

  static double[] error() {
    return each(i -> 1e-14 * (1 + i % 3 / 10.0));
  }

  static double[][] columns() {
    return new double[][] {wave(), flux(), error()};
  }

  /** The header, if any, and a row for each pixel, between spaces. */
  static String text(String header, double[]... columns) {
    return IntStream.range(0, columns[0].length)
        .mapToObj(
            row ->
                Arrays.stream(columns)
                    .map(column -> String.valueOf(column[row]))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n", header.isEmpty() ? "" : header + "\n", "\n"));
  }

  static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, PIXELS).mapToDouble(value).toArray();
  }

  static double[] map(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  static LoadedSpectra read(String text) {
    return read(TestInputs.utf8(text));
  }

  static LoadedSpectra read(byte[] bytes) {
    return Spectra.read(List.of(TestInputs.file("s", bytes)));
  }

  /** Through a recipe with these further lines at its top. */
  static LoadedSpectra read(byte[] bytes, String keys) {
    return Spectra.read(
        TestInputs.recipe(
            "name = 'star'\nspectra = 's'\n" + keys + "\n[[component]]\nname = 'A'\nvelocity = 0\n",
            Map.of("s", bytes)));
  }

  static LoadedSpectra read(String text, String keys) {
    return read(TestInputs.utf8(text), keys);
  }

  static Segment only(LoadedSpectra spectra) {
    assertThat(spectra.observation().segments()).hasSize(1);
    return spectra.observation().segments().get(0);
  }

  static List<String> names(LoadedSpectra spectra) {
    return spectra.observation().segments().stream().map(Segment::name).toList();
  }

  /** The codes of the warnings. */
  static List<String> warnings(LoadedSpectra spectra) {
    return TestInputs.codes(
        spectra.notices().stream().filter(notice -> notice.kind() == Notice.Kind.WARNING).toList());
  }

  /** The text of the one notice of this cause, for a test of the facts that it must give. */
  static String said(NoticeCode code, LoadedSpectra spectra) {
    List<Notice> notices = TestInputs.withCode(code, spectra.notices());
    assertThat(notices).hasSize(1);
    return notices.get(0).text();
  }

  static int[] blankPixels(LoadedSpectra spectra) {
    double[] flux = only(spectra).flux().toDoubles();
    double[] error = only(spectra).error().toDoubles();
    return IntStream.range(0, flux.length)
        .filter(i -> Double.isNaN(flux[i]) && Double.isNaN(error[i]))
        .toArray();
  }

  static void assertIsSample(Segment segment) {
    assertThat(segment.wavelengthA().toDoubles()).containsExactly(wave(), within(1e-9));
    assertThat(segment.flux().toDoubles()).containsExactly(flux(), within(1e-22));
    assertThat(segment.error().toDoubles()).containsExactly(error(), within(1e-22));
  }
}
