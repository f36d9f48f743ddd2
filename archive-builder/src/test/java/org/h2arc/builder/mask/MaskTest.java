package org.h2arc.builder.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.continuum.Tile;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.builder.recipe.SelectionSettings.Region;
import org.h2arc.builder.width.Spectrum;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.junit.jupiter.api.Test;

class MaskTest {
  private static final Spectrum EMPTY = Spectrum.flat(1050, 1070, 20, 1);
  private static final Pixels PIXELS = new Pixels(EMPTY.segment());

  private static int at(double wavelengthA) {
    return PIXELS.indexAt(Positions.of(wavelengthA));
  }

  private static SelectionSettings selection(List<Region> masks, List<Region> unmasks) {
    return new SelectionSettings(masks, unmasks, List.of(), true, true);
  }

  private static MaskedContinuum fit(Spectrum spectrum, List<ExpectedLine> expected) {
    Pixels pixels = new Pixels(spectrum.segment());
    double[] ones = new double[pixels.count()];
    Arrays.fill(ones, 1);
    return MaskedContinuum.fit(
        pixels,
        new RoughContinuum(pixels),
        PixelMask.of(pixels, SelectionSettings.AUTOMATIC).and(ExpectedMasks.around(expected, 20)),
        new ExpectedLines(expected, 20),
        ones,
        List.of(Tile.at(Positions.of(1060), pixels)));
  }

  @Test
  void aRecipesMaskSpoilsOnlyItsOwnSegmentAndCannotBeLifted() {
    Region own = new Region(new Interval(1055, 1056), "S1", "flaw");
    Region other = new Region(new Interval(1060, 1061), "S2", "");
    PixelMask mask = PixelMask.of(PIXELS, selection(List.of(own, other), List.of(own)));
    assertThat(mask.spoils(at(1055.5))).isTrue();
    assertThat(mask.archived())
        .containsExactly(new Mask("S1", new Interval(1055, 1056), Mask.Kind.RECIPE, "flaw"));
  }

  @Test
  void liftingCutsAnAutomaticMaskInTwo() {
    Region lifted = new Region(new Interval(1060, 1061), null, "");
    MaskedRange line =
        new MaskedRange(Positions.of(new Interval(1059, 1062)), Mask.Kind.H2, "", false);
    PixelMask mask = PixelMask.of(PIXELS, selection(List.of(), List.of(lifted))).and(List.of(line));
    assertThat(mask.archived())
        .extracting(Mask::wavelengthA)
        .containsExactly(new Interval(1059, 1060), new Interval(1061, 1062));
    assertThat(mask.covers(at(1059.5))).isTrue();
    assertThat(mask.spoils(at(1059.5))).isFalse();
  }

  @Test
  void pixelsWithNoDataAreAGap() {
    Pixels pixels = new Pixels(EMPTY.times(a -> a > 1053 && a < 1054 ? Double.NaN : 1).segment());
    List<Mask> masks = PixelMask.of(pixels, SelectionSettings.AUTOMATIC).archived();
    assertThat(masks).extracting(Mask::kind).containsExactly(Mask.Kind.GAP);
    assertThat(masks.get(0).wavelengthA().length()).isCloseTo(1, within(0.014));
  }

  @Test
  void aRunCountsOnlyIfItHoldsASeed() {
    assertThat(Runs.holding(PIXELS, i -> i % 100 < 10, i -> i == 205 || i == 250))
        .containsExactly(PIXELS.extent(200, 210));
  }

  @Test
  void aStrayLineIsMaskedAndLeavesTheContinuumWhereItWas() {
    MaskedContinuum fit = fit(EMPTY.withLine(1060, 0.7), List.of());
    assertThat(fit.unidentified()).hasSize(1);
    assertThat(fit.unidentified().get(0).position()).isCloseTo(Positions.of(1060), within(5.0));
    assertThat(fit.mask().covers(at(1060))).isTrue();
    assertThat(fit.at(Positions.of(1060)).orElseThrow().mean(at(1060))).isCloseTo(1, within(0.02));
  }

  @Test
  void anExpectedLineIsNotUnidentified() {
    ExpectedLine line = new ExpectedLine("A", Mask.Kind.H2, Positions.of(1060), 15, 4, 0, false);
    assertThat(fit(EMPTY.withLine(1060, 0.7), List.of(line)).mask().archived())
        .extracting(Mask::kind)
        .containsExactly(Mask.Kind.H2);
  }

  @Test
  void emissionSpoilsItsPixelsAndABroadStellarLineIsContinuum() {
    assertThat(fit(EMPTY.withLine(1060, -2), List.of()).mask().spoils(at(1060))).isTrue();
    MaskedContinuum star =
        fit(EMPTY.times(a -> 1 - 0.3 * Math.exp(-(a - 1060) * (a - 1060))), List.of());
    assertThat(star.mask().archived()).isEmpty();
    assertThat(star.at(Positions.of(1060)).orElseThrow().mean(at(1060)))
        .isCloseTo(0.7, within(0.03));
  }
}
