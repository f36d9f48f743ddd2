package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.jspecify.annotations.Nullable;

/** The arrays of one spectrum while it is being read. Not shared, so steps may change them. */
final class RawPixels {
  /** A stretch shorter than this between two turns is disorder, not a segment. */
  private static final int SHORTEST_RUN = 20;

  /** A signal-to-noise ratio of 3 over this many pixels is 0.5 per resolution element of COS. */
  private static final int PIXELS_PER_STRETCH = 200;

  private static final double LIT_SIGMAS = 3;

  /** Lyman alpha and O I from the Earth's air fill about this much of a segment of COS. */
  private static final double AIRGLOW_SHARE = 0.05;

  final double[] wavelengthA;
  final double[] flux;
  final double[] error;

  final double @Nullable [] continuum;

  RawPixels(double[] wavelengthA, double[] flux, double[] error, double @Nullable [] continuum) {
    this.continuum = continuum;
    this.wavelengthA = wavelengthA;
    this.flux = flux;
    this.error = error;
  }

  int length() {
    return flux.length;
  }

  boolean hasData(int pixel) {
    return !Double.isNaN(flux[pixel]);
  }

  long usable() {
    return IntStream.range(0, length()).filter(this::hasData).count();
  }

  /** The range of the pixels with data, of which there must be one. */
  Interval rangeA() {
    DoubleSummaryStatistics range =
        IntStream.range(0, length())
            .filter(this::hasData)
            .mapToDouble(i -> wavelengthA[i])
            .summaryStatistics();
    return new Interval(range.getMin(), range.getMax());
  }

  /** Whether no more of the spectrum shows any light than airglow alone would. */
  boolean isDark() {
    int[] measured = IntStream.range(0, length()).filter(this::hasData).toArray();
    int stretches = Math.max(1, measured.length / PIXELS_PER_STRETCH);
    int each = measured.length / stretches;
    int lit = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      double sum = 0;
      double variance = 0;
      for (int k = stretch * each; k < (stretch + 1) * each; k++) {
        sum += flux[measured[k]];
        variance += error[measured[k]] * error[measured[k]];
      }
      lit += sum > LIT_SIGMAS * Math.sqrt(variance) ? 1 : 0;
    }
    return measured.length > 0 && lit <= AIRGLOW_SHARE * stretches;
  }

  void blank(int pixel) {
    flux[pixel] = Double.NaN;
    error[pixel] = Double.NaN;
  }

  /**
   * Puts the pixels in order of wavelength. Segments that were written one after another and
   * overlap come apart again, since interleaving their pixels would mix their flux scales.
   */
  List<RawPixels> ordered(Remarks remarks) {
    if (IntStream.range(0, length())
        .allMatch(i -> wavelengthA[i] > (i == 0 ? 0 : wavelengthA[i - 1]))) {
      return List.of(this);
    }
    int[] known = IntStream.range(0, length()).filter(i -> !Double.isNaN(wavelengthA[i])).toArray();
    if (Arrays.stream(known).filter(this::hasData).count() < usable()) {
      remarks.add(
          NoticeCode.PIXELS_WITHOUT_WAVELENGTH,
          "pixels with a flux but no valid wavelength were left out.");
    }
    List<int[]> runs = runs(known);
    boolean segments =
        runs.size() > 1
            && runs.stream().allMatch(run -> run.length >= SHORTEST_RUN)
            && overlap(runs);
    if (segments) {
      remarks.add(
          NoticeCode.SEGMENTS_SPLIT,
          "the wavelengths start again part of the way through the file, so its parts are kept as separate segments.");
    }
    return (segments ? runs : List.of(known)).stream().map(run -> sorted(run, remarks)).toList();
  }

  /** Splits wherever the wavelength moves against its usual direction. */
  private List<int[]> runs(int[] pixels) {
    int direction = 0;
    for (int i = 1; i < pixels.length; i++) {
      direction += Double.compare(wavelengthA[pixels[i]], wavelengthA[pixels[i - 1]]) < 0 ? -1 : 1;
    }
    List<int[]> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= pixels.length; i++) {
      if (i == pixels.length
          || (wavelengthA[pixels[i]] - wavelengthA[pixels[i - 1]]) * direction < 0) {
        runs.add(Arrays.copyOfRange(pixels, start, i));
        start = i;
      }
    }
    return runs;
  }

  private boolean overlap(List<int[]> runs) {
    double[] starts =
        runs.stream()
            .mapToDouble(run -> Math.min(wavelengthA[run[0]], wavelengthA[run[run.length - 1]]))
            .sorted()
            .toArray();
    double[] ends =
        runs.stream()
            .mapToDouble(run -> Math.max(wavelengthA[run[0]], wavelengthA[run[run.length - 1]]))
            .sorted()
            .toArray();
    return IntStream.range(1, starts.length).anyMatch(i -> starts[i] < ends[i - 1]);
  }

  private RawPixels sorted(int[] pixels, Remarks remarks) {
    int[] order =
        Arrays.stream(pixels)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wavelengthA[i]))
            .mapToInt(i -> i)
            .toArray();
    RawPixels sorted =
        new RawPixels(
            new double[order.length], new double[order.length], new double[order.length], null);
    int count = 0;
    for (int pixel : order) {
      if (count > 0 && sorted.wavelengthA[count - 1] == wavelengthA[pixel]) {
        sorted.merge(count - 1, flux[pixel], error[pixel], remarks);
      } else {
        sorted.wavelengthA[count] = wavelengthA[pixel];
        sorted.flux[count] = flux[pixel];
        order[count] = pixel;
        sorted.error[count++] = error[pixel];
      }
    }
    return new RawPixels(
        Arrays.copyOf(sorted.wavelengthA, count),
        Arrays.copyOf(sorted.flux, count),
        Arrays.copyOf(sorted.error, count),
        continuum == null
            ? null
            : Arrays.stream(order, 0, count).mapToDouble(i -> continuum[i]).toArray());
  }

  /** A repeated row counts once; two measurements at one wavelength are averaged. */
  private void merge(int pixel, double otherFlux, double otherError, Remarks remarks) {
    if (Double.isNaN(otherFlux) || (otherFlux == flux[pixel] && otherError == error[pixel])) {
      return;
    }
    if (!hasData(pixel)) {
      flux[pixel] = otherFlux;
      error[pixel] = otherError;
      return;
    }
    remarks.add(
        NoticeCode.PIXELS_AVERAGED,
        "pixels that share a wavelength were averaged. If the wavelengths were rounded, save them with more digits.");
    double ratio = error[pixel] / otherError;
    double weight = 1 / (1 + ratio * ratio);
    flux[pixel] = weight * flux[pixel] + (1 - weight) * otherFlux;
    error[pixel] *= Math.sqrt(weight);
  }
}
