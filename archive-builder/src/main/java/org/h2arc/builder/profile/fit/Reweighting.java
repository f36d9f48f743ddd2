package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.profile.model.Continuum;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/**
 * Brings the masks, the noise and the continua's roughness into line with a model of the
 * absorption.
 */
public final class Reweighting {
  private static final int PASSES = 3;

  private final Problem problem;
  private final List<List<LineSite>> sites;
  private final List<KnownMasks> known;

  public Reweighting(Parameters parameters) {
    problem = parameters.problem();
    sites = LineSite.perWindow(parameters);
    known = problem.perWindow(w -> new KnownMasks(parameters, w, sites.get(w)));
  }

  /** The known masks alone, and the errors as they are given. */
  public List<Weighting> initial() {
    return problem.perWindow(w -> Weighting.of(problem.windows().get(w), known.get(w).masks(), 1));
  }

  SpectrumModel settle(SpectrumModel start, Outliers.Broad broad) {
    double stiffness = problem.recipe().spectra().profile().stiffness();
    SpectrumModel model = stiffened(Forests.learnt(start), 1 / stiffness);
    for (int pass = 0; pass < PASSES; pass++) {
      model = bend(bend(mask(model, pass == PASSES - 1 ? broad : Outliers.Broad.SPARED)));
    }
    model = stiffened(model, stiffness);
    return broad == Outliers.Broad.MASKED ? Forests.calibrated(model) : model;
  }

  /**
   * The recipe's stiffness multiplies the one that the data choose, and has no say in that choice.
   */
  private static SpectrumModel stiffened(SpectrumModel model, double factor) {
    return factor == 1 ? model : model.withPriors(continuum -> continuum.prior().stiffened(factor));
  }

  /** Measures the noise, and masks afresh whatever stands out from it. */
  private SpectrumModel mask(SpectrumModel model, Outliers.Broad broad) {
    List<Residuals> residuals = residuals(model);
    double[] measured = ExcessNoise.factors(residuals);
    double[] factors =
        problem.recipe().selection().scaleErrors() ? measured : Vectors.filled(measured.length, 1);
    Outliers outliers = new Outliers(problem.layout(), residuals, sites, measured);
    return model.reweighted(
        w -> {
          List<Mask> masks = new ArrayList<>(known.get(w).masks());
          for (Interval rangeA : outliers.in(w, broad)) {
            masks.addAll(known.get(w).unexplained(rangeA, model.part(w)));
          }
          return Weighting.of(problem.windows().get(w), masks, factors[w]);
        });
  }

  /** The outliers under the model's own noise factors. */
  public Outliers outliers(SpectrumModel model) {
    double[] factors = new double[sites.size()];
    Arrays.setAll(factors, w -> model.part(w).weighting().noiseFactor());
    return new Outliers(problem.layout(), residuals(model), sites, factors);
  }

  private List<Residuals> residuals(SpectrumModel model) {
    return problem.perWindow(
        w -> new Residuals(problem.windows().get(w), model.part(w), known.get(w).masks()));
  }

  private static SpectrumModel bend(SpectrumModel model) {
    return model.withPriors(Continuum::revisedPrior);
  }
}
