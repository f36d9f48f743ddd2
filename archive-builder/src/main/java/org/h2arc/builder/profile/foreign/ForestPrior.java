package org.h2arc.builder.profile.foreign;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.SplinePrior;
import org.h2arc.builder.profile.model.Vectors;

/**
 * A forest with each knot's regime frozen, which makes the light and the continuum's nodes jointly
 * Gaussian. The nodes follow the spline's coefficients, and are marginalised with them.
 */
public final class ForestPrior implements SplinePrior {
  /** The FWHM of a line with b = 5 km/s, and that of the flank of a damped one. */
  private static final double NARROW_PROBE_KMS = 8;

  private static final double BROAD_PROBE_KMS = 150;

  private final Forest forest;
  private final double[][] forms;
  private final double[] atKnots;
  private final double[][] lightBand;
  private final double[][] nodeBand;
  private final double[][] coupling;
  private final double temper;
  private final double informationShare;

  private ForestPrior(Forest forest, double[][] forms, double temper, double informationShare) {
    this.forms = forms;
    this.informationShare = informationShare;
    this.forest = forest;
    this.temper = temper;
    atKnots = forest.continuum().atKnots();
    lightBand = ForeignLight.priorBand(forms, atKnots);
    nodeBand = forest.continuum().precision(forms);
    coupling = forest.continuum().coupling(forms);
  }

  private static ForestPrior of(Forest forest, KnotData data) {
    return new ForestPrior(forest, forest.forms(data, forest.continuum().atKnots()), 1, 1);
  }

  /** The same everywhere, and so with no opinion of where the lines are: for a first guess. */
  public static ForestPrior typical(SpectrumModel model, int segment) {
    KnotData data = KnotData.of(model, segment);
    return of(Forest.typical(model, segment, data), data);
  }

  /** Learnt from the light behind a model's absorption. */
  public static ForestPrior learnt(SpectrumModel model, int segment) {
    KnotData data = KnotData.of(model, segment);
    return of(Forest.typical(model, segment, data).learnt(data), data);
  }

  /**
   * With the likelihood tempered to the errors that the spectrum itself shows, for unresolved lines
   * or for damped ones, whichever needs more.
   *
   * @param model one that has this prior
   */
  public ForestPrior calibrated(SpectrumModel model, int segment) {
    double elementKms = model.problem().windows().get(knots().firstWindow()).fwhmKms();
    Probes narrow = new Probes(model, segment, FastMath.hypot(elementKms, NARROW_PROBE_KMS));
    Probes broad = new Probes(model, segment, FastMath.hypot(elementKms, BROAD_PROBE_KMS));
    double least = Math.min(narrow.temper(forest, forms), broad.temper(forest, forms));
    return new ForestPrior(forest, forms, least, least * narrow.informationShare());
  }

  /**
   * Minus twice the log likelihood of a window's bins {@code from} up to {@code to}, behind any
   * absorption and up to a constant. Their regimes are found anew, so foreign lines may take the
   * place of any absorption that is missing.
   */
  public double costOf(SpectrumModel model, int window, int from, int to, double[] transmission) {
    return forest.explain(KnotData.of(model, window, from, to, transmission), atKnots).cost();
  }

  @Override
  public Knots knots() {
    return forest.continuum().knots();
  }

  @Override
  public double temper() {
    return temper;
  }

  @Override
  public double informationShare() {
    return informationShare;
  }

  @Override
  public double[][] precision() {
    int knots = lightBand.length;
    double[][] rows = new double[knots + nodeBand.length][];
    for (int knot = 0; knot < knots; knot++) {
      rows[knot] = lightBand[knot].clone();
    }
    for (int node = 0; node < nodeBand.length; node++) {
      int reach = knots + node - forest.continuum().firstCoupled(node);
      double[] row = Arrays.copyOf(nodeBand[node], reach + 1);
      for (int k = 0; k < coupling[node].length; k++) {
        row[reach - k] = coupling[node][k];
      }
      rows[knots + node] = row;
    }
    return rows;
  }

  @Override
  public double[] pull() {
    double[] pull = new double[lightBand.length + nodeBand.length];
    System.arraycopy(forest.continuum().pull(), 0, pull, lightBand.length, nodeBand.length);
    return pull;
  }

  @Override
  public double cost(double[] coefficients) {
    double[] nodes = nodes(coefficients);
    double sum = quadratic(lightBand, coefficients) + quadratic(nodeBand, nodes);
    for (int node = 0; node < nodes.length; node++) {
      int first = forest.continuum().firstCoupled(node);
      for (int k = 0; k < coupling[node].length; k++) {
        sum += 2 * nodes[node] * coupling[node][k] * coefficients[first + k];
      }
    }
    return sum - 2 * Vectors.dot(forest.continuum().pull(), nodes);
  }

  private double[] nodes(double[] coefficients) {
    return Arrays.copyOfRange(coefficients, lightBand.length, coefficients.length);
  }

  private static double quadratic(double[][] band, double[] values) {
    double sum = 0;
    for (int i = 0; i < band.length; i++) {
      for (int k = 0; k <= Math.min(i, band[i].length - 1); k++) {
        sum += (k == 0 ? 1 : 2) * band[i][k] * values[i] * values[i - k];
      }
    }
    return sum;
  }

  /** The recipe's stiffness is in the spacing of the nodes. */
  @Override
  public SplinePrior stiffened(double factor) {
    return this;
  }

  /** A forest is learnt afresh, not in steps. */
  @Override
  public SplinePrior revised(double[] coefficients, double[][] covariance, double[] noiseFactors) {
    return this;
  }

  @Override
  public double[] roughness() {
    double variance = StrictMath.exp(forest.regimes().typical().logVariance());
    return Arrays.stream(atKnots).map(level -> variance * level * level).toArray();
  }
}
