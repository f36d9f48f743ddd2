package org.h2arc.builder.profile.fit;

import java.util.function.IntToDoubleFunction;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;

/** Levenberg and Marquardt's method, with steps that follow each level's curve of growth. */
final class Descent {
  /** A predicted gain in chi-square that is not worth a step. */
  private static final double CONVERGED = 0.3;

  private static final double LARGEST_DAMPING = 1e5;

  /** About the longest undamped steps. */
  private static final double LOG_N_STEP = 0.7;

  private static final double LN_B_STEP = 0.5;

  /** Below this log N every line is thin, and linear in N over any step. */
  private static final double THIN_LOG_N = 13.5;

  private static final double DIFFERENCE = 1e-3;

  private Descent() {}

  /** The fit at the best point reached. */
  static Linearisation from(Linearisation start, Priors priors, int maxSteps) {
    Linearisation fit = start;
    double damping = 0;
    for (int steps = 0; steps < maxSteps && damping < LARGEST_DAMPING; ) {
      double[] pull = fit.pull(priors);
      double[] step = fit.posterior(priors, k -> false, stiffening(fit, damping)).step(pull);
      double predicted = Vectors.dot(pull, step);
      if (predicted < CONVERGED) {
        break;
      }
      SpectrumModel trial = fit.model().movedTo(advance(fit.model().parameters(), step, priors));
      double gain = priors.cost(fit.model()) - priors.cost(trial);
      if (gain > 0) {
        fit = new Linearisation(trial);
        steps++;
      }
      damping = gain > predicted / 4 ? damping / 4 : 1 + 6 * damping;
    }
    return fit;
  }

  private static IntToDoubleFunction stiffening(Linearisation fit, double damping) {
    Layout layout = fit.model().problem().layout();
    double[] values = fit.model().parameters().values();
    return k -> {
      double trust = layout.isLnB(k) ? 1 / (LN_B_STEP * LN_B_STEP) : 0;
      if (layout.isLogN(k)) {
        trust = values[k] > THIN_LOG_N ? 1 / (LOG_N_STEP * LOG_N_STEP) : 1e-12;
      }
      return (1 + damping) * trust + 1e-2 * damping * fit.information(k);
    };
  }

  /** Takes a step, then corrects each log N to give the strength that the step predicts. */
  private static Parameters advance(Parameters from, double[] step, Priors priors) {
    Layout layout = from.problem().layout();
    double[] values = from.values().clone();
    Vectors.add(values, 1, step);
    Parameters to = priors.allowed(values);
    for (int absorber = 0; absorber < layout.absorbers(); absorber++) {
      if (step[layout.logN(absorber)] != 0 && layout.isOwn(absorber, Absorber.Quantity.LOG_N)) {
        LevelLines lines = from.problem().linesOf(absorber);
        double strength = from.strength(absorber);
        double perLogN =
            lines.strength(from.logN(absorber) + DIFFERENCE, from.bKms(absorber)) - strength;
        double perLnB =
            lines.strength(from.logN(absorber), from.bKms(absorber) * (1 + DIFFERENCE)) - strength;
        double change =
            perLogN * step[layout.logN(absorber)]
                + perLnB * (to.lnB(absorber) - from.lnB(absorber));
        double logN =
            lines.logNOf(strength + change / DIFFERENCE, to.bKms(absorber), Parameters.LOG_N);
        to = to.with(layout.logN(absorber), logN);
      }
    }
    return to;
  }
}
