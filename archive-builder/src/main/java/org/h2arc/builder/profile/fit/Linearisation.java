package org.h2arc.builder.profile.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.BandCholesky;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.WindowSlopes;

/** The cost of the whole fit to second order about a model: Gauss and Newton's normal equations. */
public final class Linearisation {
  /**
   * A marginalised log N is kept within about this many dex of its best fit. Left free, the linear
   * model would let a blended neighbour emit.
   */
  private static final double LOG_N_REACH = 1;

  private final SpectrumModel model;
  private final List<LinearSegment> segments;
  private final double[][] curvature;
  private final double[] dataPull;

  public Linearisation(SpectrumModel model) {
    this.model = model;
    Layout layout = model.problem().layout();
    List<List<LineProfile>> profiles =
        IntStream.range(0, layout.absorbers())
            .mapToObj(a -> model.parameters().visibleProfiles(a, true))
            .toList();
    List<List<WindowSlopes.Slope>> slopes =
        model.problem().perWindow(w -> WindowSlopes.of(model, profiles, w));
    segments =
        IntStream.range(0, layout.segments())
            .parallel()
            .mapToObj(s -> new LinearSegment(model, slopes, s))
            .toList();
    curvature = new double[layout.size()][layout.size()];
    dataPull = new double[layout.size()];
    segments.forEach(segment -> segment.addTo(curvature, dataPull));
  }

  public SpectrumModel model() {
    return model;
  }

  /**
   * Amplitudes a of some changes alter the cost by a^T curvature a - 2 pull.a.
   *
   * @param curvature its lower triangle, by rows
   */
  public record Quadratic(double[][] curvature, double[] pull) {}

  /**
   * The cost of any sum of these changes in the transmission, with the continua and the parameters
   * that are not held marginalised.
   *
   * @param changes each by window, then by bin
   */
  public Quadratic quadratic(List<double[][]> changes, Priors priors, IntPredicate held) {
    Gaussian others = posterior(priors, held);
    double[][] given = new double[changes.size()][];
    List<List<LinearSegment.Response>> responses =
        IntStream.range(0, given.length)
            .parallel()
            .mapToObj(
                k -> {
                  double[] pull = new double[dataPull.length];
                  List<LinearSegment.Response> bySegment =
                      segments.stream()
                          .map(segment -> segment.respond(changes.get(k), pull))
                          .toList();
                  given[k] = others.whitened(pull);
                  return bySegment;
                })
            .toList();
    double[] slack = others.whitened(pull(priors));
    double[] pull = new double[given.length];
    double[][] products = new double[given.length][];
    IntStream.range(0, given.length)
        .parallel()
        .forEach(
            k -> {
              pull[k] = Vectors.dot(slack, given[k]);
              products[k] = new double[k + 1];
              Arrays.setAll(products[k], m -> -Vectors.dot(given[k], given[m]));
              for (int s = 0; s < segments.size(); s++) {
                LinearSegment.Response response = responses.get(k).get(s);
                pull[k] += response.pull();
                for (int m = 0; m <= k; m++) {
                  products[k][m] += response.overlap(responses.get(m).get(s));
                }
              }
            });
    return new Quadratic(products, pull);
  }

  LinearSegment segment(int index) {
    return segments.get(index);
  }

  /** The inverse variance that the data would give a parameter if all others were known. */
  public double information(int parameter) {
    return curvature[parameter][parameter];
  }

  /** Minus half the gradient of the cost, priors included. */
  public double[] pull(Priors priors) {
    double[] pull = dataPull.clone();
    Arrays.setAll(pull, k -> dataPull[k] + priors.pull(k, model.parameters().values()[k]));
    return pull;
  }

  /**
   * The posterior of the parameters that are free to move: not held by their prior or by the
   * caller, nor pressed against a bound.
   *
   * @param stiffening added to each parameter's precision
   */
  public Gaussian posterior(Priors priors, IntPredicate held, IntToDoubleFunction stiffening) {
    double[] pull = pull(priors);
    double[] values = model.parameters().values();
    // With the windows' own parameters first, most rows are short, and stay so in the factor.
    int[] free =
        IntStream.iterate(pull.length - 1, k -> k >= 0, k -> k - 1)
            .filter(k -> !held.test(k) && priors.canMove(k, values[k], pull[k]))
            .toArray();
    double[][] band = new double[free.length][];
    for (int i = 0; i < free.length; i++) {
      double[] row = curvature[free[i]];
      int first = 0;
      while (first < i && row[free[first]] == 0) {
        first++;
      }
      band[i] = new double[i - first + 1];
      for (int k = 0; k < band[i].length; k++) {
        band[i][k] = row[free[i - k]];
      }
      band[i][0] += priors.precision(free[i]) + stiffening.applyAsDouble(free[i]);
    }
    return new Gaussian(free, new BandCholesky(band));
  }

  /** The same, for marginalising. */
  public Gaussian posterior(Priors priors, IntPredicate held) {
    Layout layout = model.problem().layout();
    return posterior(priors, held, k -> layout.isLogN(k) ? 1 / (LOG_N_REACH * LOG_N_REACH) : 0);
  }

  /** A precision matrix over some of the parameters. Its methods take and give vectors over all. */
  public record Gaussian(int[] free, BandCholesky precision) {
    private double[] select(double[] all) {
      double[] selected = new double[free.length];
      Arrays.setAll(selected, i -> all[free[i]]);
      return selected;
    }

    /** How far a pull moves each parameter. */
    public double[] step(double[] pull) {
      double[] solved = precision.solve(select(pull));
      double[] step = new double[pull.length];
      for (int i = 0; i < free.length; i++) {
        step[free[i]] = solved[i];
      }
      return step;
    }

    /** How much that step lowers the cost; for a pull that selects a sum, the sum's variance. */
    public double gain(double[] pull) {
      double[] whitened = whitened(pull);
      return Vectors.dot(whitened, whitened);
    }

    private double[] whitened(double[] pull) {
      double[] whitened = select(pull);
      precision.whiten(whitened);
      return whitened;
    }
  }
}
