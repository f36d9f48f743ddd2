package org.h2arc.artifacts.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.h2arc.artifacts.data.Pixels;
import org.h2arc.artifacts.data.Pixels.Pixel;
import org.h2arc.artifacts.plot.Point;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Observation;

/** The pixels of one panel of Figure 1, against velocity and in units of the local continuum. */
final class LineTrace {

  /** A step this many times the one before or after it means that pixels were cut out. */
  private static final double JUMP = 2.5;

  private final LineChoice.View view;
  private final Observation observation;
  private final double offsetKms;
  private final List<Pixel> pixels;
  private final double level;

  LineTrace(Subject subject, LineChoice.View view, double cloudKms, Scale velocity) {
    this.view = view;
    this.observation = subject.observation();
    double centreA = observation.observedA(view.line().wavelengthA(), cloudKms);
    this.offsetKms = subject.spectroscopy().offsetKms(view.segment().name(), centreA);
    Scale reach = velocity.widenedTo(1.05 * velocity.span());
    this.pixels =
        Pixels.of(view.segment(), subject.spectroscopy(), view.continuumFit()).stream()
            .filter(pixel -> reach.contains(velocityKms(pixel)))
            .toList();
    this.level =
        DoubleStream.of(
                continuumNear(centreA), quantile(Pixel::flux, 0.8), quantile(Pixel::error, 0.5))
            .filter(value -> value > 0)
            .findFirst()
            .orElse(1);
  }

  LineChoice.View view() {
    return view;
  }

  List<Pixel> pixels() {
    return pixels;
  }

  /** What the fluxes are divided by: the continuum at the line, where there is one. */
  double level() {
    return level;
  }

  double velocityKms(Pixel pixel) {
    return observation.velocityKms(view.line().wavelengthA(), pixel.wavelengthA()) - offsetKms;
  }

  /** Where another line of a cloud at this velocity falls in the panel. */
  double velocityKms(double restA, double cloudKms) {
    return observation.velocityKms(
        view.line().wavelengthA(), observation.observedA(restA, cloudKms));
  }

  private double continuumNear(double wavelengthA) {
    return pixels.stream()
        .filter(pixel -> Double.isFinite(pixel.continuum()))
        .min(Comparator.comparingDouble(pixel -> Math.abs(pixel.wavelengthA() - wavelengthA)))
        .map(Pixel::continuum)
        .orElse(Double.NaN);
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
      if (i > 0
          && (step(i) > JUMP * Math.min(step(i - 1), step(i + 1))
              || (byFit && pixel.fit() != pixels.get(i - 1).fit()))) {
        line.add(Point.GAP);
      }
      line.add(new Point(velocityKms(pixel), value.applyAsDouble(pixel)));
    }
    return line;
  }

  private double step(int i) {
    return i < 1 || i >= pixels.size()
        ? Double.POSITIVE_INFINITY
        : pixels.get(i).wavelengthA() - pixels.get(i - 1).wavelengthA();
  }
}
