package org.h2arc.artifacts.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Spectroscopy;

/**
 * A segment with its continuum and profile model laid out pixel by pixel; NaN where there is none.
 */
public final class Pixels {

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

  private Pixels() {}

  /**
   * Where continuum fits overlap, each pixel takes the one that holds it furthest from its ends.
   *
   * @param preferredFit the first pixel of a fit to use wherever it reaches, or -1
   */
  public static List<Pixel> of(Segment segment, Spectroscopy spectroscopy, int preferredFit) {
    int count = segment.flux().length();
    int[] fits = new int[count];
    Arrays.fill(fits, -1);
    int[] depth = fits.clone();
    double[] continuum = blank(count);
    double[] continuumError = blank(count);
    for (ContinuumFit fit : spectroscopy.continua()) {
      if (!fit.segment().equals(segment.name())) {
        continue;
      }
      double[] mean = fit.mean().toDoubles();
      double[] sigma = fit.sigma().toDoubles();
      for (int i = 0; i < mean.length; i++) {
        int pixel = fit.firstPixel() + i;
        int claim = fit.firstPixel() == preferredFit ? Integer.MAX_VALUE : fit.depthOf(pixel);
        if (claim > depth[pixel]) {
          depth[pixel] = claim;
          fits[pixel] = fit.firstPixel();
          continuum[pixel] = mean[i];
          continuumError[pixel] = sigma[i];
        }
      }
    }
    double[] model = overWindows(segment, spectroscopy, ProfileWindow::model);
    double[] residual = overWindows(segment, spectroscopy, ProfileWindow::residual);
    double[] wavelength = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Pixel(
                    wavelength[i],
                    flux[i],
                    error[i],
                    fits[i],
                    continuum[i],
                    continuumError[i],
                    model[i],
                    residual[i]))
        .toList();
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

  private static double[] overWindows(
      Segment segment, Spectroscopy spectroscopy, Function<ProfileWindow, NumericArray> part) {
    double[] values = blank(segment.flux().length());
    for (ProfileWindow window : spectroscopy.windows()) {
      if (window.segment().equals(segment.name())) {
        double[] own = part.apply(window).toDoubles();
        System.arraycopy(own, 0, values, window.firstPixel(), own.length);
      }
    }
    return values;
  }

  private static double[] blank(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
