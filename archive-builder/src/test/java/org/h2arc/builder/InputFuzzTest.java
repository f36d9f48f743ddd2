package org.h2arc.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.spectrum.FitsSpectraTest;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.builder.spectrum.TextSpectraTest;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.builder.table.WidthTableTest;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;

/** Damaged input gives a sound result or a short refusal. {@code -Dh2arc.fuzz=N} runs N rounds. */
class InputFuzzTest {
  private static final int ROUNDS = Integer.getInteger("h2arc.fuzz", 300);
  private static final List<String> SPLICES =
      List.of(
          "\n",
          "\"",
          "'",
          ",",
          ";",
          "\t",
          " ",
          "#",
          "|",
          "&",
          "=",
          "[",
          "]",
          "{",
          "(",
          "<",
          ".",
          "-",
          "\\",
          "\0",
          "0",
          "9",
          "−",
          "é",
          "nan",
          "inf",
          "1e308",
          "1e-320",
          "99999999999",
          "true",
          "[]",
          "{}",
          "*",
          "$1");
  private static final Pattern VALUE =
      Pattern.compile("(?<== |\\[|, )(\"[^\"]*\"|-?[\\d.]+|false)");
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "3",
          "-1",
          "0.5",
          "17",
          "1e308",
          "5e-324",
          "nan",
          "-inf",
          "9223372036854775807",
          "true",
          "''",
          "'s'",
          "'1'",
          "\"\\n\"",
          "'L4R0'",
          "[]",
          "[[]]",
          "[1, 'a']",
          "{}",
          "[{}]",
          "{ a = 1 }",
          "2020-01-01",
          "12:00:00");
  private static final String RECIPE =
      """
      name = "star"
      spectra = ["s"]
      frame = "lsr"
      ra = "05 00 10.2"
      dec = -70.2
      format = { hdu = 1, flux_column = "F", error_kind = "variance", wavelength_unit = "nm" }
      figure.lines = ["L7R1"]
      [grid]
      log_n = { min = 12, max = 18, step = 0.015 }
      j_max = 4
      [[mask]]
      wavelength = [1025, 1026.5]
      [[line]]
      name = "L7-0 R(1)"
      use = false
      [[component]]
      name = "A"
      velocity = 140
      [[component]]
      name = "B"
      columns = ["17.2 +0.1 -0.2", "<13.5"]
      """;

  @Test
  void recipes() {
    fuzz(
        List.of(TestInputs.utf8(RECIPE)),
        (bytes, random) ->
            random.nextInt(4) == 0 ? damage(bytes, random) : swapValue(bytes, random),
        file ->
            assertThat(
                    RecipeReader.read(file, TestInputs.source(Map.of("s", new byte[1])))
                        .components())
                .isNotEmpty());
  }

  @Test
  void tablesOfWidths() {
    fuzz(
        WidthTableTest.layouts().map(Named::getPayload).map(TestInputs::utf8).toList(),
        InputFuzzTest::damage,
        file ->
            assertThat(WidthTable.read(file, LineCatalogue.standard()))
                .isNotEmpty()
                .allMatch(
                    line ->
                        line.mean() == null
                            || Double.isFinite(
                                line.mean().milliAngstrom() * line.mean().inverseVariance())));
  }

  @Test
  void textSpectra() {
    fuzz(
        TextSpectraTest.layouts().map(Named::getPayload).map(TestInputs::utf8).toList(),
        InputFuzzTest::damage,
        InputFuzzTest::readSpectrum);
  }

  @Test
  void fitsSpectra() {
    fuzz(
        FitsSpectraTest.layouts().map(layout -> layout.getPayload().bytes()).toList(),
        InputFuzzTest::damage,
        InputFuzzTest::readSpectrum);
  }

  private static void readSpectrum(InputFile file) {
    for (Segment segment : Spectra.read(List.of(file)).observation().segments()) {
      double[] wavelengthA = segment.wavelengthA().toDoubles();
      double[] flux = segment.flux().toDoubles();
      double[] error = segment.error().toDoubles();
      assertThat(segment.resolutionKms()).isPositive().isFinite();
      for (int i = 0; i < flux.length; i++) {
        boolean ordered =
            Double.isFinite(wavelengthA[i]) && wavelengthA[i] > (i == 0 ? 0 : wavelengthA[i - 1]);
        boolean measured = Double.isFinite(flux[i] + error[i]) && error[i] > 0;
        assertThat(ordered && (measured || (Double.isNaN(flux[i]) && Double.isNaN(error[i]))))
            .isTrue();
      }
    }
  }

  private static void fuzz(
      List<byte[]> samples, BiFunction<byte[], Random, byte[]> damage, Consumer<InputFile> reader) {
    Random random = new Random(8);
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = samples.get(round % samples.size());
      for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
        bytes = damage.apply(bytes, random);
      }
      try {
        reader.accept(TestInputs.file("input", bytes));
      } catch (H2arcException e) {
        refused++;
        assertThat(e.getMessage())
            .startsWith("input")
            .hasSizeLessThan(700)
            .doesNotContain("Exception", "java.");
        assertThat(String.valueOf(e.getMessage()).lines()).hasSizeBetween(1, 2);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "round "
                + round
                + ": "
                + new String(bytes, StandardCharsets.UTF_8).replaceAll(" +", " "),
            e);
      }
    }
    assertThat(refused).isBetween(ROUNDS / 20, ROUNDS - ROUNDS / 50);
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    // Most of a FITS header is padding, so move on to something that matters.
    while (bytes[at] == ' ' && at + 1 < bytes.length && bytes[at + 1] == ' ') {
      at++;
    }
    at = Math.min(bytes.length - 1, at + random.nextInt(3));
    byte[] splice = TestInputs.utf8(SPLICES.get(random.nextInt(SPLICES.size())));
    return switch (random.nextInt(10)) {
      case 0 -> Arrays.copyOf(bytes, at);
      case 1 -> replace(bytes, at, 1 + random.nextInt(12), new byte[0]);
      case 2, 3 -> replace(bytes, at, 0, splice);
      case 4 -> replace(bytes, at, 1, new byte[] {(byte) random.nextInt(256)});
      case 5, 6 -> replace(bytes, Math.max(0, at + 1 - splice.length), splice.length, splice);
      default -> replace(bytes, at, splice.length, splice);
    };
  }

  /** Keeps the TOML valid, so as to reach the checks behind the parser. */
  private static byte[] swapValue(byte[] bytes, Random random) {
    List<MatchResult> values =
        VALUE.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).results().toList();
    if (values.isEmpty()) {
      return bytes;
    }
    MatchResult value = values.get(random.nextInt(values.size()));
    return replace(
        bytes,
        value.start(),
        value.group().length(),
        TestInputs.utf8(VALUES.get(random.nextInt(VALUES.size()))));
  }

  private static byte[] replace(byte[] bytes, int at, int length, byte[] replacement) {
    int end = Math.min(bytes.length, at + length);
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    changed.write(bytes, 0, at);
    changed.writeBytes(replacement);
    changed.write(bytes, end, bytes.length - end);
    return changed.toByteArray();
  }
}
