package org.h2arc.builder.profile.model;

import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.statistics.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of a segment's continuum, given the absorption. The flux is linear in the spline's
 * coefficients and their prior is Gaussian, so the posterior is Gaussian and the marginal
 * likelihood is exact. The precision is a band, so the work grows only in step with the pixels.
 */
public final class Continuum {
  /**
   * One window's data, for flux = continuum times transmission + zero level times absorption. A
   * zero level of this form leaves the unabsorbed flux continuous from window to window.
   */
  record Given(Window window, Weighting weighting, double[] transmission, double zeroLevel) {}

  private final SplinePrior prior;
  private final List<Piece> pieces;
  private final BandCholesky precision;
  private final double[] coefficients;
  private final double cost;
  private volatile double @Nullable [][] covariance;

  Continuum(SplinePrior prior, List<Given> windows) {
    this.prior = prior;
    double[][] band = prior.precision();
    double[] pull = prior.pull();
    pieces = windows.stream().map(Piece::new).toList();
    pieces.forEach(piece -> piece.addTo(band, pull));
    precision = new BandCholesky(band);
    coefficients = precision.solve(pull);
    double chiSquare = 0;
    for (Piece piece : pieces) {
      chiSquare += piece.evaluate();
    }
    cost = prior.temper() * (chiSquare + prior.cost(coefficients) + ofSpline().logDeterminant());
  }

  /** Minus twice the log marginal likelihood, less terms that depend only on the weighting. */
  public double cost() {
    return cost;
  }

  public SplinePrior prior() {
    return prior;
  }

  /** The length of a projection: the spline's coefficients, and the prior's own unknowns. */
  public int size() {
    return coefficients.length;
  }

  /** The precision with those unknowns held. They are too few to matter to its determinant. */
  private BandCholesky ofSpline() {
    return precision.leading(prior.knots().size());
  }

  /** By its index in the problem. */
  Piece piece(int window) {
    return pieces.get(window - prior.knots().firstWindow());
  }

  /**
   * Turns the sum of a change's {@link Piece#project projections} into what the continuum can mimic
   * of it. For two changes u and v in the weighted model, the product that counts once the
   * continuum is marginalised is u.v - mimicked(u).mimicked(v).
   */
  public void mimic(double[] projection) {
    precision.whiten(projection);
  }

  /** One step nearer to the prior of greatest marginal likelihood. */
  public SplinePrior revisedPrior() {
    double[] noiseFactors = new double[coefficients.length];
    int from = 0;
    for (Piece piece : pieces) {
      int to = piece.spline.firstKnot() + piece.spline.size();
      Arrays.fill(noiseFactors, from, to, piece.given.weighting.noiseFactor());
      from = to;
    }
    return prior.revised(coefficients, covariance(), noiseFactors);
  }

  private double[][] covariance() {
    double[][] known = covariance;
    if (known == null) {
      known = ofSpline().inverseBand();
      covariance = known;
    }
    return known;
  }

  /** The continuum in one window, in that window's flux unit. */
  public final class Piece {
    private final Given given;
    private final Spline spline;

    /** The weighted model per unit of continuum, in each bin. */
    private final double[] gain;

    private final double[] residual;
    private double[] mean = {};

    private Piece(Given given) {
      this.given = given;
      spline = given.window.spline();
      gain = new double[given.transmission.length];
      residual = new double[gain.length];
    }

    private void addTo(double[][] band, double[] pull) {
      double[] flux = given.window.bins().flux();
      double[] weight = given.weighting.weight();
      double[] data = new double[flux.length];
      for (int i = 0; i < flux.length; i++) {
        gain[i] = weight[i] * given.transmission[i];
        residual[i] = flux[i] - given.zeroLevel * (1 - given.transmission[i]);
        data[i] = weight[i] * residual[i];
      }
      spline.addTo(band, gain);
      project(new Patch(0, data), pull);
    }

    /** Returns the chi-square. */
    private double evaluate() {
      mean = spline.evaluate(coefficients);
      double[] weight = given.weighting.weight();
      double chiSquare = 0;
      for (int i = 0; i < mean.length; i++) {
        residual[i] -= mean[i] * given.transmission[i];
        chiSquare += weight[i] * weight[i] * residual[i] * residual[i];
      }
      return chiSquare;
    }

    public double[] mean() {
      return mean;
    }

    public double[] meanAt(Spline elsewhere) {
      return elsewhere.evaluate(coefficients);
    }

    public double[] varianceAt(Spline samples) {
      return samples.variance(covariance());
    }

    /** Data less model at every bin, masked or not. */
    public double[] residual() {
      return residual;
    }

    /** The median prior width of the bends here. */
    public double typicalBend() {
      double[] here =
          Arrays.copyOfRange(
              prior.roughness(), spline.firstKnot(), spline.firstKnot() + spline.size() - 2);
      return Math.sqrt(Quantiles.median(here)) * spline.scaleAt(given.window.rangeKms().centre());
    }

    /** Adds a change in the weighted model, as the segment's coefficients see it. */
    public void project(Patch change, double[] projection) {
      spline.project(gain, change, projection);
    }
  }
}
