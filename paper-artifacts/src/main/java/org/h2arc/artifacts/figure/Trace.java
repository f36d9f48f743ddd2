package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.plot.Point;

/**
 * A run of pixels as lines for a panel.
 *
 * @param x a pixel's place along the axis
 * @param level what the fluxes are divided by
 */
record Trace(List<Pixel> pixels, ToDoubleFunction<Pixel> x, double level) {
  /** In units of this continuum if it is positive, or else of the flux or its error. */
  static Trace relativeTo(double continuum, List<Pixel> pixels, ToDoubleFunction<Pixel> x) {
    Trace raw = new Trace(pixels, x, 1);
    double level =
        DoubleStream.of(continuum, raw.quantile(Pixel::flux, 0.8), raw.quantile(Pixel::error, 0.5))
            .filter(value -> value > 0)
            .findFirst()
            .orElse(1);
    return new Trace(pixels, x, level);
  }

  /** Of the finite values; NaN if there are none. */
  double quantile(ToDoubleFunction<Pixel> value, double share) {
    double[] sorted =
        pixels.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
  }

  /** Broken where pixels were cut out. */
  List<Point> line(ToDoubleFunction<Pixel> value) {
    return line(value, false);
  }

  /** Also broken where one continuum fit gives way to the next. */
  List<Point> continuum(double sigmas) {
    return line(pixel -> (pixel.continuum() + sigmas * pixel.continuumError()) / level, true);
  }

  private List<Point> line(ToDoubleFunction<Pixel> value, boolean byFit) {
    List<Point> line = new ArrayList<>();
    for (int i = 0; i < pixels.size(); i++) {
      Pixel pixel = pixels.get(i);
      if (ModelledPixels.isGapBefore(pixels, i)
          || (byFit && i > 0 && pixel.fit() != pixels.get(i - 1).fit())) {
        line.add(Point.GAP);
      }
      line.add(new Point(x.applyAsDouble(pixel), value.applyAsDouble(pixel)));
    }
    return line;
  }
}
