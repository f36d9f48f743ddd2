package org.h2arc.artifacts.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Spectroscopy;

/**
 * A segment with its continuum and profile model laid out pixel by pixel; NaN where there is none.
 */
public final class ModelledPixels {

  /**
   * One pixel, in the segment's flux unit.
   *
   * @param fit the first pixel of the continuum fit used, or -1
   * @param residual data less model, in units of the scaled error
   */
  public record Pixel(
      double wavelengthA,
      double flux,
      double error,
      int fit,
      double continuum,
      double continuumError,
      double model,
      double residual) {}

  /** A segment's pixels from the first up to, but without, the end. */
  private record Stretch(String segment, int first, int end) {
    int count() {
      return Math.max(0, end - first);
    }

    Stretch overlap(String otherSegment, int otherFirst, int otherCount) {
      return otherSegment.equals(segment)
          ? new Stretch(
              segment, Math.max(first, otherFirst), Math.min(end, otherFirst + otherCount))
          : new Stretch(segment, 0, 0);
    }
  }

  private record Continuum(int[] fits, double[] mean, double[] sigma) {}

  /** A step this many times the one before or after it means that pixels were cut out. */
  private static final double JUMP = 2.5;

  private ModelledPixels() {}

  /** Whether pixels were cut out just before this one, so that no line may be drawn across. */
  public static boolean isGapBefore(List<Pixel> pixels, int i) {
    return i > 0 && stepA(pixels, i) > JUMP * Math.min(stepA(pixels, i - 1), stepA(pixels, i + 1));
  }

  private static double stepA(List<Pixel> pixels, int i) {
    return i < 1 || i >= pixels.size()
        ? Double.POSITIVE_INFINITY
        : pixels.get(i).wavelengthA() - pixels.get(i - 1).wavelengthA();
  }

  /**
   * Where continuum fits overlap, each pixel takes the one that holds it furthest from its ends.
   *
   * @param preferredFit the first pixel of a fit to use wherever it reaches, or -1
   */
  public static List<Pixel> of(Segment segment, Spectroscopy spectroscopy, int preferredFit) {
    return within(new Interval(0, Double.POSITIVE_INFINITY), segment, spectroscopy, preferredFit);
  }

  /**
   * The same for a range of wavelengths. Fits that lie outside it are not read from the archive.
   */
  public static List<Pixel> within(
      Interval rangeA, Segment segment, Spectroscopy spectroscopy, int preferredFit) {
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    Stretch stretch =
        new Stretch(
            segment.name(),
            firstAbove(wavelengthA, Math.nextDown(rangeA.min())),
            firstAbove(wavelengthA, rangeA.max()));
    Continuum continuum = continuum(stretch, spectroscopy, preferredFit);
    double[] model = overWindows(stretch, spectroscopy, ProfileWindow::model);
    double[] residual = overWindows(stretch, spectroscopy, ProfileWindow::residual);
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    List<Pixel> pixels = new ArrayList<>(stretch.count());
    for (int i = 0, pixel = stretch.first; pixel < stretch.end; i++, pixel++) {
      pixels.add(
          new Pixel(
              wavelengthA[pixel],
              flux[pixel],
              error[pixel],
              continuum.fits[i],
              continuum.mean[i],
              continuum.sigma[i],
              model[i],
              residual[i]));
    }
    return pixels;
  }

  /** Adds the columns of a pixel to a table whose rows have one. */
  public static <R> DataTable<R> addColumns(
      DataTable<R> table, Function<R, Pixel> pixel, Unit fluxUnit) {
    return table
        .number(
            "wave",
            Unit.ANGSTROM,
            "vacuum wavelength, as in the spectrum",
            r -> pixel.apply(r).wavelengthA())
        .number("flux", fluxUnit, "flux", r -> pixel.apply(r).flux())
        .number(
            "error",
            fluxUnit,
            "error of the flux, before any noise factor",
            r -> pixel.apply(r).error())
        .number("continuum", fluxUnit, "estimated continuum", r -> pixel.apply(r).continuum())
        .number(
            "continuum_error",
            fluxUnit,
            "its standard deviation",
            r -> pixel.apply(r).continuumError())
        .number(
            "model",
            fluxUnit,
            "continuum times absorption, by the profile method",
            r -> pixel.apply(r).model())
        .number(
            "residual",
            Unit.NONE,
            "flux less model, over the scaled error; NaN where not fitted",
            r -> pixel.apply(r).residual());
  }

  private static Continuum continuum(Stretch stretch, Spectroscopy spectroscopy, int preferredFit) {
    Continuum laid =
        new Continuum(new int[stretch.count()], blank(stretch.count()), blank(stretch.count()));
    Arrays.fill(laid.fits, -1);
    int[] depths = laid.fits.clone();
    for (ContinuumFit fit : spectroscopy.continua()) {
      Stretch shared = stretch.overlap(fit.segment(), fit.firstPixel(), fit.mean().length());
      if (shared.count() == 0) {
        continue;
      }
      double[] mean = fit.mean().toDoubles();
      double[] sigma = fit.sigma().toDoubles();
      for (int pixel = shared.first; pixel < shared.end; pixel++) {
        int i = pixel - stretch.first;
        int claim = fit.firstPixel() == preferredFit ? Integer.MAX_VALUE : fit.depthOf(pixel);
        if (claim > depths[i]) {
          depths[i] = claim;
          laid.fits[i] = fit.firstPixel();
          laid.mean[i] = mean[pixel - fit.firstPixel()];
          laid.sigma[i] = sigma[pixel - fit.firstPixel()];
        }
      }
    }
    return laid;
  }

  private static double[] overWindows(
      Stretch stretch, Spectroscopy spectroscopy, Function<ProfileWindow, NumericArray> part) {
    double[] values = blank(stretch.count());
    for (ProfileWindow window : spectroscopy.windows()) {
      NumericArray own = part.apply(window);
      Stretch shared = stretch.overlap(window.segment(), window.firstPixel(), own.length());
      if (shared.count() > 0) {
        System.arraycopy(
            own.toDoubles(),
            shared.first - window.firstPixel(),
            values,
            shared.first - stretch.first,
            shared.count());
      }
    }
    return values;
  }

  private static int firstAbove(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private static double[] blank(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
