package org.h2arc.builder.profile.foreign;

import static org.h2arc.builder.profile.foreign.Regime.MEMORY;
import static org.h2arc.builder.profile.foreign.Regime.PRODUCTS;
import static org.h2arc.builder.profile.foreign.Regime.TERMS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Quantiles;

/**
 * The statistics of one segment's forest, learnt by variational expectation maximisation from the
 * light behind the fitted absorption. Learning always starts afresh from the typical regime, so it
 * remembers no earlier misfit, and stays cautious where the data cannot tell regimes apart.
 */
record Forest(ContinuumNodes continuum, Regimes regimes) {
  private static final int TYPICAL_STEPS = 5;
  private static final int LEARNING_STEPS = 8;
  private static final int ASSIGNING_STEPS = 5;

  /**
   * The share of the typical regime's posterior that first counts. All of it would blur the
   * classes.
   */
  private static final double FIRST_COVARIANCE = 0.2;

  // A forest near z = 2.5, which is the start and has the weight of a few knots in the end.
  private static final double GENERIC_MEAN = 0.75;
  private static final double GENERIC_VARIANCE = 0.1;
  private static final double GENERIC_LENGTH_KMS = 60;
  private static final double GENERIC_KNOTS = 2;

  /** The continuum is placed at this quantile of the light. Only its picture depends on that. */
  private static final double TOP = 0.9;

  /** The forms of a run of knots, and minus twice a lower bound on its log likelihood. */
  record Explanation(double[][] forms, double cost) {}

  /** With the typical regime alone. */
  static Forest typical(SpectrumModel model, int segment, KnotData data) {
    Knots knots = model.problem().knots().get(segment);
    double knotKms = model.problem().windows().get(knots.firstWindow()).spline().spacingKms();
    double stiffness = model.problem().recipe().spectra().profile().stiffness();
    ContinuumNodes continuum = ContinuumNodes.first(knots, knotKms, stiffness);
    double[] generic = genericProducts(knotKms);
    Regime typical = Regime.fitted(generic, 1);
    for (int step = 0; step < TYPICAL_STEPS; step++) {
      double[][] forms = everywhere(typical, data);
      ForeignLight light = new ForeignLight(data, continuum.atKnots(), forms);
      if (step < TYPICAL_STEPS - 1) {
        continuum = continuum.fitted(light.mean(), forms);
        continuum = continuum.times(top(light, continuum.atKnots()));
        light = new ForeignLight(data, continuum.atKnots(), forms);
      }
      double[] sums = new double[PRODUCTS];
      Vectors.add(sums, GENERIC_KNOTS, generic);
      for (int knot : seen(light)) {
        Vectors.add(sums, 1, light.products(knot));
      }
      typical = Regime.fitted(sums, sums[PRODUCTS - 1]);
    }
    return new Forest(continuum, new Regimes(typical, List.of(typical), new double[][] {{1}}));
  }

  private static double[] genericProducts(double knotKms) {
    double[] products = new double[PRODUCTS];
    for (int row = 0; row <= MEMORY; row++) {
      for (int column = 0; column <= row; column++) {
        double lag = (row - column) * knotKms / GENERIC_LENGTH_KMS;
        products[Regime.index(row, column)] =
            GENERIC_MEAN * GENERIC_MEAN + GENERIC_VARIANCE * (1 + lag) * FastMath.exp(-lag);
      }
      products[Regime.index(TERMS - 1, row)] = GENERIC_MEAN;
    }
    products[PRODUCTS - 1] = 1;
    return products;
  }

  private static double[][] everywhere(Regime regime, KnotData data) {
    double[][] forms = new double[data.size()][];
    Arrays.fill(forms, regime.form());
    return forms;
  }

  private static int[] seen(ForeignLight light) {
    return IntStream.range(0, light.size()).filter(light::isSeen).toArray();
  }

  private static double top(ForeignLight light, double[] continuum) {
    double[] shares =
        Arrays.stream(seen(light)).mapToDouble(k -> light.mean()[k] / continuum[k]).toArray();
    return shares.length == 0 ? 1 : Vectors.clamp(Quantiles.of(shares, TOP), 0.5, 2);
  }

  /** With all the regimes that the data can teach. */
  Forest learnt(KnotData data) {
    Regime typical = regimes.typical();
    ContinuumNodes nodes = continuum;
    ForeignLight light = new ForeignLight(data, nodes.atKnots(), everywhere(typical, data));
    if (seen(light).length == 0) {
      return this;
    }
    Regimes.Assignment assignment = FirstRegimes.of(light);
    if (assignment.transitions().length == 1) {
      return this;
    }
    Regimes learnt = Regimes.fitted(typical, assignment, products(light, FIRST_COVARIANCE));
    for (int step = 0; step < LEARNING_STEPS; step++) {
      double[][] forms = learnt.forms(assignment);
      nodes = nodes.fitted(light.mean(), forms);
      light = new ForeignLight(data, nodes.atKnots(), forms);
      assignment = learnt.assign(light);
      learnt = Regimes.fitted(typical, assignment, products(light, 1));
    }
    return new Forest(nodes, learnt);
  }

  private static double[][] products(ForeignLight light, double ofCovariance) {
    double[][] products = new double[light.size()][];
    Arrays.setAll(products, k -> k < MEMORY ? new double[0] : light.products(k, ofCovariance));
    return products;
  }

  /**
   * The forms that the fit holds fixed. They are scaled to the light's own scatter, which leaves no
   * pull on an even dimming of the whole segment, and so none on average at any one place.
   */
  double[][] forms(KnotData data, double[] atKnots) {
    double[][] forms = explain(data, atKnots).forms;
    ForeignLight light = new ForeignLight(data, atKnots, forms);
    int[] seen = seen(light);
    double squares = GENERIC_KNOTS;
    for (int knot : seen) {
      squares += Regime.quadratic(forms[knot], light.products(knot));
    }
    double factor = (seen.length + GENERIC_KNOTS) / squares;
    for (int knot : seen) {
      forms[knot] = Arrays.stream(forms[knot]).map(element -> factor * element).toArray();
    }
    return forms;
  }

  /**
   * Finds the regimes of any run of the segment's knots.
   *
   * @param atKnots the continuum at all of the segment's
   */
  Explanation explain(KnotData data, double[] atKnots) {
    double[] here = Arrays.copyOfRange(atKnots, data.firstKnot, data.firstKnot + data.size());
    Explanation explanation = new Explanation(everywhere(regimes.typical(), data), 0);
    for (int step = 0; step < (regimes.each().size() == 1 ? 1 : ASSIGNING_STEPS); step++) {
      ForeignLight light = new ForeignLight(data, here, explanation.forms);
      Regimes.Assignment assignment = regimes.assign(light);
      explanation = new Explanation(regimes.forms(assignment), light.cost() + assignment.cost());
    }
    return explanation;
  }
}
