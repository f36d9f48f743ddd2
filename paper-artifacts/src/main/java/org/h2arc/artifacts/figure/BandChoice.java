package org.h2arc.artifacts.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;

/** Which Lyman bands a figure shows, and in which segment each. */
final class BandChoice {
  private static final int MOST = 4;

  /**
   * By upper vibrational level. These lie clear of the Werner bands and the Lyman series, and
   * (5-0), which has C II and O VI in it, is the last resort among them. The rest follow in order.
   */
  private static final List<Integer> CLEANEST = List.of(4, 3, 2, 1, 0, 7, 5);

  /** A band starts this far before its R(0) line, at rest, which takes in that line's blue wing. */
  private static final double LEAD_A = 2.5;

  /** From the R(0) line of (0-0) to where a next band's would be. */
  private static final double LAST_SPACING_A = 16;

  /**
   * A band whose fitted share is less than this much of the best band's is shown only if asked for.
   */
  private static final double LEAST_COVER = 0.4;

  /**
   * One band in one segment.
   *
   * @param name such as L4-0
   * @param rangeA as much of the band as the segment has
   * @param cover the share of the whole band that was fitted
   * @param signal the sum of the squared signal-to-noise ratios of the continuum over the fitted
   *     pixels
   */
  record Band(
      String name,
      Interval rangeA,
      Segment segment,
      List<Pixel> pixels,
      double cover,
      double signal) {}

  private BandChoice() {}

  /**
   * Those that the recipe's figure.bands names, or else the cleanest that were fitted, by
   * wavelength.
   */
  static List<Band> of(Subject subject, double velocityKms) {
    Optional<String> named = subject.sightline().inputs().setting("figure.bands");
    if (named.isPresent()) {
      return Arrays.stream(named.get().split(", "))
          .map(
              name ->
                  band(
                      subject, Integer.parseInt(name.substring(1, name.indexOf('-'))), velocityKms))
          .toList();
    }
    IntStream all = IntStream.iterate(0, v -> head(subject, v).isPresent(), v -> v + 1);
    List<Band> bands =
        Stream.concat(CLEANEST.stream(), all.boxed())
            .distinct()
            .filter(v -> head(subject, v).isPresent())
            .map(v -> band(subject, v, velocityKms))
            .toList();
    double best = bands.stream().mapToDouble(Band::cover).max().orElse(0);
    return bands.stream()
        .filter(band -> band.cover() >= LEAST_COVER * best)
        .limit(MOST)
        .sorted(Comparator.comparingDouble(band -> band.rangeA().min()))
        .toList();
  }

  private static Band band(Subject subject, int v, double velocityKms) {
    double headA = head(subject, v).orElseThrow().wavelengthA();
    double nextA = head(subject, v - 1).map(Transition::wavelengthA).orElse(headA + LAST_SPACING_A);
    Observation observation = subject.observation();
    Interval rangeA =
        new Interval(
            observation.observedA(headA - LEAD_A, velocityKms),
            observation.observedA(nextA - LEAD_A, velocityKms));
    return observation.segments().stream()
        .map(segment -> inSegment(subject, "L" + v + "-0", rangeA, segment))
        .max(Comparator.comparingDouble(band -> band.signal() * band.cover()))
        .orElseThrow();
  }

  private static Band inSegment(Subject subject, String name, Interval rangeA, Segment segment) {
    List<Pixel> pixels = ModelledPixels.within(rangeA, segment, subject.spectroscopy(), -1);
    double coveredA = 0;
    double signal = 0;
    for (int i = 1; i < pixels.size(); i++) {
      Pixel pixel = pixels.get(i);
      double ratio = pixel.continuum() / pixel.error();
      if (Double.isFinite(pixel.residual() + ratio) && !ModelledPixels.isGapBefore(pixels, i)) {
        coveredA += pixel.wavelengthA() - pixels.get(i - 1).wavelengthA();
        signal += ratio * ratio;
      }
    }
    List<Pixel> data = pixels.stream().filter(pixel -> Double.isFinite(pixel.flux())).toList();
    Interval shownA =
        data.size() < 2
            ? rangeA
            : new Interval(data.get(0).wavelengthA(), data.get(data.size() - 1).wavelengthA());
    return new Band(name, shownA, segment, pixels, coveredA / rangeA.length(), signal);
  }

  private static Optional<Transition> head(Subject subject, int v) {
    return subject.sightline().lines().transition("L" + v + "-0 R(0)");
  }
}
