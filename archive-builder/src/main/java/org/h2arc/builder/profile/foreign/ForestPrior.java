package org.h2arc.builder.profile.foreign;

import java.util.Arrays;
import java.util.stream.IntStream;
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
  private final Calibration calibration;

  /** The factors on the log likelihood with the regimes frozen, and with them free. */
  private record Calibration(double frozen, double free, double informationShare) {
    static final Calibration NONE = new Calibration(1, 1, 1);
  }

  private ForestPrior(Forest forest, double[][] forms, Calibration calibration) {
    this.forms = forms;
    this.forest = forest;
    this.calibration = calibration;
    atKnots = forest.continuum().atKnots();
    lightBand = ForeignLight.priorBand(forms, atKnots);
    nodeBand = forest.continuum().precision(forms);
    coupling = forest.continuum().coupling(forms);
  }

  private static ForestPrior of(Forest forest, KnotData data) {
    return new ForestPrior(
        forest, forest.forms(data, forest.continuum().atKnots()), Calibration.NONE);
  }

  /** The same everywhere, and so with no opinion of where the lines are: for a first guess. */
  public static ForestPrior typical(SpectrumModel model, int segment) {
    KnotData data = KnotData.of(model, segment);
    return of(Forest.typical(model, segment, data), data);
  }

  /** Learnt from the light behind a model's absorption. */
  public static ForestPrior learnt(SpectrumModel model, int segment) {
    return learnt(model, segment, KnotData.of(model, segment));
  }

  static ForestPrior learnt(SpectrumModel model, int segment, KnotData data) {
    return of(Forest.typical(model, segment, data).learnt(data), data);
  }

  /**
   * With the likelihood tempered for unresolved lines alone, which is quick. It is enough to decide
   * whether the lines are strong enough for their velocity and width to be fitted.
   *
   * @param model one that has this prior, untempered
   */
  public ForestPrior roughlyCalibrated(SpectrumModel model, int segment) {
    Trust trust = trust(probes(model, segment, NARROW_PROBE_KMS), model);
    return new ForestPrior(forest, forms, new Calibration(trust.frozen(), trust.free(), 1));
  }

  /**
   * With the likelihood tempered to the errors that the spectrum itself shows, for unresolved
   * lines, broad ones or the fitted absorption, whichever needs most.
   *
   * @param model one that has this prior, untempered
   */
  public ForestPrior calibrated(SpectrumModel model, int segment) {
    Probes narrow = probes(model, segment, NARROW_PROBE_KMS);
    Trust inNarrow = trust(narrow, model);
    Trust inBroad = trust(probes(model, segment, BROAD_PROBE_KMS), model);
    Trust inOwn = new Trust(inBroad.scatter(), new OwnProbe(model, segment).answer());
    double frozen = Math.min(Math.min(inNarrow.frozen(), inBroad.frozen()), inOwn.frozen());
    double free = Math.min(inNarrow.free(), inBroad.free());
    return new ForestPrior(
        forest, forms, new Calibration(frozen, free, frozen * narrow.informationShare()));
  }

  public ForestPrior untempered() {
    return new ForestPrior(forest, forms, Calibration.NONE);
  }

  private Probes probes(SpectrumModel model, int segment, double widthKms) {
    double elementKms = model.problem().windows().get(knots().firstWindow()).fwhmKms();
    return new Probes(model, segment, FastMath.hypot(elementKms, widthKms));
  }

  private Trust trust(Probes probes, SpectrumModel model) {
    long columns =
        IntStream.range(0, model.problem().absorbers().size())
            .filter(model.parameters()::absorbs)
            .count();
    return probes.trust(forest, forms, nodeBand.length + (int) columns);
  }

  /**
   * Minus twice the log likelihood of a window's bins {@code from} up to {@code to}, behind any
   * absorption and up to a constant. Their regimes are found anew, so foreign lines may take the
   * place of any absorption that is missing. It is tempered, like the frozen likelihood.
   */
  public double costOf(SpectrumModel model, int window, int from, int to, double[] transmission) {
    return calibration.free
        * forest.explain(KnotData.of(model, window, from, to, transmission), atKnots).cost();
  }

  @Override
  public Knots knots() {
    return forest.continuum().knots();
  }

  @Override
  public double temper() {
    return calibration.frozen;
  }

  @Override
  public double informationShare() {
    return calibration.informationShare;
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
