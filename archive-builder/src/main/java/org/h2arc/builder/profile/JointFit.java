package org.h2arc.builder.profile;

/** The best fit of all clouds at once, under the weights and priors that the data settled on. */
record JointFit(Linearisation linearisation, Priors priors) {
  private static final int ROUNDS = 4;
  private static final int ROUGH_STEPS = 4;
  private static final int FINAL_STEPS = 20;

  /**
   * The clouds are found under stiff continua, which cannot take the place of a damped line. Then
   * the weighting and the fit improve in turn.
   */
  static JointFit of(Problem problem) {
    Parameters empty = Parameters.empty(problem);
    SpectrumModel guess = FirstGuess.from(SpectrumModel.of(empty, new Reweighting(empty).stiff()));
    JointFit fit =
        new JointFit(new Linearisation(guess), new Priors(guess.parameters())).descend(ROUGH_STEPS);
    for (int round = 1; round <= ROUNDS; round++) {
      fit =
          fit.reweighted(round == ROUNDS ? Outliers.Broad.MASKED : Outliers.Broad.SPARED)
              .descend(round == ROUNDS ? FINAL_STEPS : ROUGH_STEPS);
      if (round % 2 == 0) {
        fit = fit.searchValleys();
      }
    }
    return fit;
  }

  SpectrumModel model() {
    return linearisation.model();
  }

  Parameters parameters() {
    return model().parameters();
  }

  Problem problem() {
    return model().problem();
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

  private JointFit searchValleys() {
    return ValleySearch.improve(linearisation, priors)
        .map(
            jump ->
                new JointFit(new Linearisation(model().movedTo(jump)), priors).descend(FINAL_STEPS))
        .filter(other -> priors.cost(other.model()) < priors.cost(model()))
        .orElse(this);
  }
}
