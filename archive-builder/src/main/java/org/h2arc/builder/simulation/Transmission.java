package org.h2arc.builder.simulation;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;

/**
 * The fraction of light that clouds let through, as a spectrograph blurs it. It is computed the
 * plain way, on one even grid of velocity, c ln(wavelength).
 */
final class Transmission {
  private static final double CELL_KMS = 1;
  private static final double MARGIN_KMS = 500;
  private static final double NEGLIGIBLE_DEPTH = 1e-5;

  /** Keeps the sum over a line good to 0.1 %, down to b = 0.15 km/s. */
  private static final int MAX_SAMPLES_PER_CELL = 12;

  private record Line(double wavelengthA, double centralDepth, double damping, double bKms) {}

  private final double startKms;
  private final double[] cumulative;

  /**
   * Covers a range of observed wavelengths.
   *
   * @param restFactor observed over rest wavelength at zero velocity
   */
  Transmission(
      List<TrueCloud> absorbers,
      LineList lineList,
      double restFactor,
      Interval wavelengthA,
      double resolutionKms) {
    startKms = velocityKms(wavelengthA.min()) - MARGIN_KMS;
    int cells = (int) ((velocityKms(wavelengthA.max()) + MARGIN_KMS - startKms) / CELL_KMS);
    double[] blurred =
        blur(cellMeans(lines(absorbers, lineList, restFactor), cells), resolutionKms);
    cumulative = new double[cells + 1];
    for (int i = 0; i < cells; i++) {
      cumulative[i + 1] = cumulative[i] + blurred[i];
    }
  }

  /** The mean over one pixel. */
  double mean(double centreA, double widthA) {
    double from = (velocityKms(centreA - widthA / 2) - startKms) / CELL_KMS;
    double to = (velocityKms(centreA + widthA / 2) - startKms) / CELL_KMS;
    return (integralTo(to) - integralTo(from)) / (to - from);
  }

  private double integralTo(double position) {
    int cell = (int) position;
    return cumulative[cell] + (position - cell) * (cumulative[cell + 1] - cumulative[cell]);
  }

  private static double velocityKms(double wavelengthA) {
    return Observation.LIGHT_KMS * FastMath.log(wavelengthA);
  }

  private static List<Line> lines(List<TrueCloud> absorbers, LineList lineList, double restFactor) {
    List<Line> lines = new ArrayList<>();
    for (TrueCloud absorber : absorbers) {
      double shift = restFactor * (1 + absorber.velocityKms() / Observation.LIGHT_KMS);
      for (var h2 : lineList.h2()) {
        if (h2.j() < absorber.levels().size()) {
          TrueCloud.Level level = absorber.levels().get(h2.j());
          lines.add(
              line(h2.wavelengthA(), h2.f(), h2.gammaPerS(), level.logN(), level.bKms(), shift));
        }
      }
      for (TrueCloud.Ion ion : absorber.ions()) {
        lineList.atomic().stream()
            .filter(atomic -> atomic.ion().equals(ion.name()))
            .map(a -> line(a.wavelengthA(), a.f(), a.gammaPerS(), ion.logN(), ion.bKms(), shift))
            .forEach(lines::add);
      }
    }
    return lines;
  }

  private static Line line(
      double restA, double f, double gammaPerS, double logN, double bKms, double shift) {
    return new Line(
        restA * shift,
        Voigt.centralDepth(FastMath.pow(10, logN), f, restA, bKms),
        Voigt.damping(gammaPerS, restA, bKms),
        bKms);
  }

  private double[] cellMeans(List<Line> lines, int cells) {
    double narrowestKms = lines.stream().mapToDouble(Line::bKms).min().orElse(Double.MAX_VALUE);
    int perCell = (int) Math.min(MAX_SAMPLES_PER_CELL, Math.ceil(3 * CELL_KMS / narrowestKms));
    double[] depth = new double[cells * perCell];
    for (Line line : lines) {
      addDepth(line, CELL_KMS / perCell, depth);
    }
    double[] means = new double[cells];
    for (int i = 0; i < depth.length; i++) {
      means[i / perCell] += FastMath.exp(-depth[i]) / perCell;
    }
    return means;
  }

  /** Follows a line out to where its damping wing, tau0 a / (sqrt(pi) x^2), is negligible. */
  private void addDepth(Line line, double stepKms, double[] depth) {
    double wing = line.centralDepth * line.damping / Math.sqrt(Math.PI);
    double reach = Math.max(6, Math.sqrt(wing / NEGLIGIBLE_DEPTH)) * line.bKms / stepKms;
    double centre = (velocityKms(line.wavelengthA) - startKms) / stepKms - 0.5;
    int last = (int) Math.min(depth.length - 1, centre + reach);
    for (int i = (int) Math.max(0, centre - reach); i <= last; i++) {
      depth[i] +=
          line.centralDepth * Voigt.hjerting(line.damping, (i - centre) * stepKms / line.bKms);
    }
  }

  private static double[] blur(double[] values, double fwhmKms) {
    double sigmaCells = fwhmKms / Normal.FWHM_PER_SIGMA / CELL_KMS;
    int reach = (int) Math.ceil(5 * sigmaCells);
    double[] blurred = new double[values.length];
    double total = 0;
    for (int k = -reach; k <= reach; k++) {
      double weight = FastMath.exp(-0.5 * k * k / (sigmaCells * sigmaCells));
      total += weight;
      for (int i = Math.max(0, -k); i < Math.min(values.length, values.length - k); i++) {
        blurred[i] += weight * values[i + k];
      }
    }
    for (int i = 0; i < blurred.length; i++) {
      blurred[i] /= total;
    }
    return blurred;
  }
}
