package org.h2arc.builder.profile.fit;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.store.model.Mask;

/** The best fit of all clouds at once, under the weights and priors that the data settled on. */
public record JointFit(Linearisation linearisation, Priors priors) {
  private static final int ROUNDS = 4;
  private static final int ROUGH_STEPS = 4;
  private static final int FINAL_STEPS = 20;

  /**
   * The clouds are found under stiff continua, which cannot take the place of a damped line. Then
   * the weighting and the fit improve in turn.
   */
  public static JointFit of(Problem problem) {
    Parameters initial = Parameters.initial(problem);
    SpectrumModel guess =
        FirstGuess.from(
            Forests.typical(SpectrumModel.of(initial, new Reweighting(initial).initial())));
    JointFit fit =
        new JointFit(new Linearisation(guess), Priors.cautious(guess.parameters()))
            .descend(ROUGH_STEPS)
            .searchValleys();
    for (int round = 1; round <= ROUNDS; round++) {
      fit =
          fit.reweighted(round == ROUNDS ? Outliers.Broad.MASKED : Outliers.Broad.SPARED)
              .descend(round == ROUNDS ? FINAL_STEPS : ROUGH_STEPS);
      if (round % 2 == 0) {
        fit = fit.searchValleys();
      }
      if (round == ROUNDS / 2) {
        fit = fit.tradeWingsForHalo();
      }
    }
    return fit;
  }

  /**
   * The fit with other absorbers, in a problem that {@link Problem#with} made. Whatever they give
   * no value keeps this fit's. After a descent the masks, noise factors, stiffness and instrument
   * are settled again, so costs do not compare between the two fits.
   */
  public JointFit refitted(Problem other) {
    Linearisation carried = new Linearisation(model().carriedTo(other));
    Priors revised = priors.carriedTo(carried.model().parameters()).revised(carried);
    SpectrumModel start =
        carried.model().movedTo(revised.allowed(carried.model().parameters().values()));
    return new JointFit(new Linearisation(start), revised)
        .descend(ROUGH_STEPS)
        .reweighted(Outliers.Broad.SPARED)
        .descend(ROUGH_STEPS)
        .reweighted(Outliers.Broad.MASKED)
        .descend(FINAL_STEPS);
  }

  public SpectrumModel model() {
    return linearisation.model();
  }

  public Parameters parameters() {
    return model().parameters();
  }

  public Problem problem() {
    return model().problem();
  }

  /** The share of the windows' wavelengths that is masked as unexplained. */
  public double unexplainedShare() {
    double unexplainedA = 0;
    double wholeA = Double.MIN_NORMAL;
    for (int w = 0; w < problem().windows().size(); w++) {
      wholeA += problem().windows().get(w).wavelengthA().length();
      for (Mask mask : model().part(w).weighting().masks()) {
        unexplainedA += mask.kind() == Mask.Kind.UNEXPLAINED ? mask.wavelengthA().length() : 0;
      }
    }
    return unexplainedA / wholeA;
  }

  /** Of a sum of parameters, in the Laplace approximation; zero for what is held. */
  public double standardError(int... parameters) {
    return Math.sqrt(
        linearisation.posterior(priors, k -> false).gain(problem().layout().selecting(parameters)));
  }

  public DoubleStream noiseFactors() {
    return IntStream.range(0, problem().windows().size())
        .mapToDouble(w -> model().part(w).weighting().noiseFactor());
  }

  private JointFit descend(int steps) {
    return new JointFit(Descent.from(linearisation, priors, steps), priors);
  }

  private JointFit reweighted(Outliers.Broad broad) {
    Priors revised = priors.revised(linearisation);
    SpectrumModel moved = model().movedTo(revised.allowed(parameters().values()));
    return new JointFit(
        new Linearisation(new Reweighting(moved.parameters()).settle(moved, broad)), revised);
  }

  /**
   * A halo in the line-spread function looks like damping wings on every line. No one level can
   * find that minimum while the others keep their wings, so all of them try it together.
   */
  private JointFit tradeWingsForHalo() {
    Priors open = priors.open(linearisation);
    double goal = open.cost(model()) - Priors.SEEN_SIGMAS * Priors.SEEN_SIGMAS;
    return ValleySearch.saturate(parameters())
        .filter(jump -> open.isFree(problem().layout().halo()))
        .map(
            jump ->
                new JointFit(new Linearisation(model().movedTo(open.allowed(jump.values()))), open)
                    .descend(2 * ROUGH_STEPS))
        .filter(other -> open.cost(other.model()) < goal)
        .orElse(this);
  }

  private JointFit searchValleys() {
    return ValleySearch.improve(linearisation, priors)
        .map(
            jump ->
                new JointFit(
                        new Linearisation(model().movedTo(priors.allowed(jump.values()))), priors)
                    .descend(FINAL_STEPS))
        .filter(other -> priors.cost(other.model()) < priors.cost(model()))
        .orElse(this);
  }
}
