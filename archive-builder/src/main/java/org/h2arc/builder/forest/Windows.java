package org.h2arc.builder.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;

/** Windows of one length all along a spectrum, and what each says of H2. Not thread-safe. */
public final class Windows {
  /** Windows overlap: this many start within the length of one. */
  static final int PER_LENGTH = 4;

  /** A noisier window could not tell black from clear at two sigma. */
  private static final double WORST_ERROR = 0.5;

  /**
   * A forest thickens with wavelength, and where Lyman beta joins it. So each stretch of about four
   * bands has its own distribution, if that leaves enough windows to learn it from.
   */
  private static final double REGION_KMS = 15_000;

  private static final int LEAST_PER_REGION = 250;

  /** Behind darker H2, little can be learnt of the foreign lines. */
  private static final double LEAST_TRANSMISSION = 0.4;

  /** Weaker correlations are within the noise of their estimate. */
  private static final double LEAST_CORRELATION = 0.1;

  private final NormalisedSpectrum spectrum;
  private final double lengthKms;
  private final Axis centres;
  private final Estimate[] fluxes;

  /** The fluxes with known H2 divided out, from which the foreign lines are learnt. */
  private final Estimate[] foreign;

  private final List<ForeignAbsorption> regions = new ArrayList<>();
  private final int[] regionOf;

  /**
   * @param modelError of a predicted transmission of one half
   * @param knownH2 roughly what it lets through a window, so that it is not learnt as foreign
   */
  public Windows(
      NormalisedSpectrum spectrum,
      double lengthKms,
      double modelError,
      ToDoubleFunction<Interval> knownH2) {
    this.spectrum = spectrum;
    this.lengthKms = lengthKms;
    centres = Axis.spanning(spectrum.range().min(), spectrum.range().max(), lengthKms / PER_LENGTH);
    fluxes = Arrays.stream(centres.values()).mapToObj(this::flux).toArray(Estimate[]::new);
    foreign = new Estimate[fluxes.length];
    Arrays.setAll(
        foreign,
        i ->
            behind(
                fluxes[i], knownH2.applyAsDouble(Positions.around(centres.at(i), lengthKms / 2))));
    regionOf = new int[fluxes.length];
    int[] apart =
        IntStream.range(0, fluxes.length)
            .filter(i -> i % PER_LENGTH == 0 && foreign[i].known())
            .toArray();
    int count =
        (int) Math.max(1, apart.length / Math.max(LEAST_PER_REGION, REGION_KMS / lengthKms));
    for (int region = 0; region < count; region++) {
      int from = region * apart.length / count;
      int to = (region + 1) * apart.length / count;
      regions.add(
          new ForeignAbsorption(
              Arrays.stream(apart, from, to).mapToObj(i -> foreign[i]).toList(), modelError));
      Arrays.fill(regionOf, region == 0 ? 0 : apart[from], regionOf.length, region);
    }
  }

  private static Estimate behind(Estimate flux, double transmission) {
    return transmission < LEAST_TRANSMISSION ? Estimate.UNKNOWN : flux.times(1 / transmission);
  }

  public double lengthKms() {
    return lengthKms;
  }

  Axis centres() {
    return centres;
  }

  /** The mean flux of the window about a position; unknown where it is too noisy to use. */
  public Estimate flux(double position) {
    Estimate flux = spectrum.meanFlux(Positions.around(position, lengthKms / 2));
    return flux.error() < WORST_ERROR ? flux : Estimate.UNKNOWN;
  }

  public WindowLikelihood at(double position) {
    return likelihood(flux(position), centres.nearest(position));
  }

  /** At each of the centres. */
  WindowLikelihood[] all() {
    return IntStream.range(0, fluxes.length)
        .mapToObj(i -> likelihood(fluxes[i], i))
        .toArray(WindowLikelihood[]::new);
  }

  private WindowLikelihood likelihood(Estimate flux, int index) {
    return flux.known() ? regions.get(regionOf[index]).likelihood(flux) : WindowLikelihood.FLAT;
  }

  /** The autocorrelation of the flux by lag in centres, from zero for as long as it matters. */
  double[] correlation() {
    double[] residual = new double[fluxes.length];
    double[] weight = new double[fluxes.length];
    for (int region = 0; region < regions.size(); region++) {
      int own = region;
      int[] known =
          IntStream.range(0, fluxes.length)
              .filter(i -> regionOf[i] == own && foreign[i].known())
              .toArray();
      double sum = Arrays.stream(known).mapToDouble(i -> foreign[i].value()).reduce(0, Double::sum);
      for (int i : known) {
        residual[i] = foreign[i].value() - sum / known.length;
        weight[i] = 1;
      }
    }
    double variance = product(residual, 0) / product(weight, 0);
    return IntStream.range(0, fluxes.length)
        .mapToDouble(lag -> lag == 0 ? 1 : product(residual, lag) / product(weight, lag) / variance)
        .takeWhile(correlation -> correlation >= LEAST_CORRELATION)
        .toArray();
  }

  private static double product(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum;
  }
}
