package org.h2arc.web.plot;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Spectroscopy;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static final Segment SEGMENT =
      new Segment(
          "S1",
          "spectra.1",
          "",
          20,
          array(1, 2, 3, 4, 20, 21, 22),
          array(1, 3, NaN, 5, 6, 8, 9),
          array(3, 4, NaN, 1, 1, 1, 1));

  private final Plot plot =
      new Plot(Text.EMPTY, Scale.between(0, 4), Text.EMPTY, Scale.between(0, 2));

  @Test
  void aScaleAlwaysHasALength() {
    assertThat(
            List.of(
                Scale.around(),
                Scale.around(NaN),
                Scale.around(0),
                Scale.around(7, 7),
                Scale.between(0, Double.MIN_VALUE)))
        .allSatisfy(scale -> assertThat(scale.withStepsAtMost(6).ticks()).isNotEmpty());
  }

  @Test
  void aLineBreaksWhereAValueIsMissingAndHigherValuesAreHigherUp() {
    plot.line(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, NaN, 2, 2}, "");
    assertThat(plot.shapes().get(0).path()).isEqualTo("M0,4000l1000-2000M3000,0h1000");
  }

  @Test
  void aMapLiesWithRowsRightwardAndColumnsUpward() throws IOException {
    plot.shade(
        ProbabilityMap.of(
            new Axis(1.5, 1, 3), new Axis(0.25, 0.5, 2), new double[] {0, 0, 0, 0, 0, 1}));
    Plot.Picture picture = plot.pictures().get(0);
    assertThat(List.of(picture.left(), picture.top(), picture.width(), picture.height()))
        .containsExactly(1000L, 2000L, 3000L, 2000L);
    byte[] png = Base64.getDecoder().decode(picture.uri().replaceFirst(".*,", ""));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int white = 0xffffffff;
    assertThat(image.getRGB(2, 0)).isNotEqualTo(white);
    assertThat(List.of(image.getRGB(2, 1), image.getRGB(0, 0))).containsOnly(white);
  }

  @Test
  void binsSkipMissingPixelsAndNeverSpanACut() {
    Bins bins = Bins.of(ModelledPixels.of(SEGMENT, fitted(List.of(), List.of()), -1), 2);
    assertThat(bins.flux()).containsExactly(2, 5, NaN, 7, 9);
    assertThat(bins.error()[0]).isEqualTo(2.5);
  }

  @Test
  void aPixelTakesTheContinuumThatHoldsItDeepestAndItsOwnSegmentsModel() {
    List<ContinuumFit> continua =
        List.of(
            new ContinuumFit("S1", 0, array(1, 1, 1, 1), array(0, 0, 0, 0), 1, 1),
            new ContinuumFit("S1", 2, array(2, 2, 2), array(0, 0, 0), 1, 1));
    List<ProfileWindow> windows =
        List.of(
            new ProfileWindow("S1", 0, array(7, 8, 9), array(0, 0, 0), 1, 1),
            new ProfileWindow("S2", 4, array(5), array(0), 1, 1));
    List<Pixel> pixels =
        ModelledPixels.within(new Interval(2, 21), SEGMENT, fitted(continua, windows), -1);
    assertThat(pixels.stream().mapToDouble(Pixel::continuum).toArray())
        .containsExactly(1, 1, 2, 2, NaN);
    assertThat(pixels.stream().mapToDouble(Pixel::model).toArray())
        .containsExactly(8, 9, NaN, NaN, NaN);
    assertThat(ModelledPixels.within(new Interval(2, 21), SEGMENT, fitted(continua, windows), 0))
        .extracting(Pixel::fit)
        .containsExactly(0, 0, 0, 2, -1);
    assertThat(ModelledPixels.within(new Interval(30, 40), SEGMENT, fitted(continua, windows), -1))
        .isEmpty();
  }

  private static Spectroscopy fitted(List<ContinuumFit> continua, List<ProfileWindow> windows) {
    return new Spectroscopy(Method.PROFILE, List.of(), List.of(), continua, windows);
  }

  private static NumericArray array(double... values) {
    return NumericArray.float64(values);
  }
}
