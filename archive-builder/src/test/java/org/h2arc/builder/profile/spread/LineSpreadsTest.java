package org.h2arc.builder.profile.spread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.model.Blur;
import org.h2arc.builder.profile.model.Cells;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineSpreadsTest {
  private static final String CLOUD = MockSpectra.component("A", 100);
  private static final String TABLE = "line_spread = \"lsf.txt\"\n";
  private static final Segment STAR = MockSpectra.star("S1", Axis.spanning(1045, 1046, 0.1), 10, 1);
  private static final SegmentSetup G130M = new SegmentSetup("COS", "G130M", 1291, 4, null);

  private static Kernel read(String keys, String rows, SegmentSetup setup, double wavelengthA) {
    return LineSpreads.of(
            STAR, setup, MockSpectra.recipe(keys + CLOUD, rows.replace(';', '\n')).spectra())
        .apply(wavelengthA);
  }

  @Test
  void aLopsidedTableMovesTheLightItsOwnWay() {
    Kernel kernel = read(TABLE, "-10 0;0 1;30 0", SegmentSetup.UNKNOWN, 1000);
    Cells cells = new Cells(0, 1, 201);
    double[] spike = new double[cells.count()];
    spike[100] = 1;
    Samples pixels =
        new Samples(new double[] {85, 115}, new double[] {1, 1}, new double[2], new double[2]);

    assertEquals(20, kernel.fwhmKms(), 1e-12);
    assertArrayEquals(
        new double[] {0, 0.025}, new Blur(cells, pixels, kernel.shape(), 20).apply(spike), 1e-4);
  }

  /** At 1000 Angstrom, where a pixel of G130M is 2.989 km/s. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "velocity (km/s),weight;-30,0;0,1;30,0 | 30",
        "velocity [m/s],weight;-30000,0;0,1;30000,0 | 30",
        "offset (Angstrom),weight;-0.1,0;0,1;0.1,0 | 29.98",
        "lsf,offset_mA;0,-100;1,0;0,100 | 29.98",
        "900 1100;0 0;0 0.5;1 1;0 0.5;0 0 | 3.587",
        "pixel,1000A,1100A;1 0 0;2 0.5 0;3 1 1;4 0.5 0;5 0 0 | 5.978"
      })
  void convertsTheUnitThatATableStates(String rows, double fwhmKms) {
    assertEquals(fwhmKms, read(TABLE, rows, G130M, 1000).fwhmKms(), 0.01);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "-10 0 0;0 1 1;10 0 0 | two columns",
        "10 0;0 1;-10 0 | must increase",
        "-10 -1;0 1;10 0 | zero or more",
        "-10 0;0 1;nan 0.5;10 0 | lacks a finite number",
        "0 1;10 0.4;20 0 | both halves",
        "0 0;10 1;20 0 | from the line's centre",
        "-0.1 0;0 1;0.1 0 | in km/s",
        "# pixel weight;-10 0;0 1;10 0 | in pixels",
        "# offsets in pixels of the detector;-10 0;0 1;10 0 | in pixels",
        "offset (arcsec),weight;-10,0;0,1;10,0 | is not known",
        "900 1100;0 0;1 1;0 0 | line_spread_pixel",
        "900 1100;0 0;1;0 0 | line 3"
      })
  void refusesABadTable(String rows, String cause) {
    assertThat(
            assertThrows(H2arcException.class, () -> read(TABLE, rows, SegmentSetup.UNKNOWN, 1000)))
        .hasMessageContainingAll("lsf.txt", cause);
  }

  @Test
  void tablesPairOffWithTheSpectra() {
    String keys =
        "name = 'x'\nmethod = 'profile'\nspectra = ['a', 'b']\nline_spread = ['-9 0;0 1;9 0', '-20 0;0 1;20 0']\n"
            + CLOUD;
    Function<String, Blob> blob = text -> Blob.of(text.getBytes(StandardCharsets.UTF_8));
    Recipe recipe =
        RecipeReader.read(
            new InputFile("recipe", "r", "r", blob.apply(keys)),
            pattern ->
                List.of(new InputSource.Match(pattern, blob.apply(pattern.replace(';', '\n')))));
    Segment second =
        new Segment("S2", "spectra.2", "", 20, STAR.wavelengthA(), STAR.flux(), STAR.error());

    assertEquals(9, LineSpreads.of(STAR, G130M, recipe.spectra()).apply(1000).fwhmKms(), 1e-9);
    assertEquals(20, LineSpreads.of(second, G130M, recipe.spectra()).apply(1000).fwhmKms(), 1e-9);
  }

  @Test
  void cosWithNoTableGetsItsNearestMode() {
    Kernel blue = read("", "", new SegmentSetup("COS", "G130M", 1055, null, null), 1100);
    Kernel coadd = read("", "", new SegmentSetup("COS", "G130M", null, null, null), 1100);

    assertEquals(86, blue.fwhmKms(), 5, "STScI's table has 31 to 32 pixels of 2.72 km/s");
    assertThat(read("", "", new SegmentSetup("COS", "G130M", 1309, 5, null), 1200).source())
        .contains("G130M/1291 at lifetime position 4");
    assertEquals(25, read("resolution = 25\n", "", G130M, 1200).fwhmKms());
    assertFalse(blue.guessed());
    assertTrue(coadd.guessed());
  }
}
