package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.model.Transition;

/**
 * The first pass's estimate of one cloud.
 *
 * @param logN from J = 0 up; minus infinity for a level that is not seen
 * @param extraSigmaKms broadening of its lines beyond b and the stated resolution
 * @param h2 every line of the list, with no width where its level is not seen
 * @param atomic only the lines that absorb
 */
public record RoughCloud(
    String name,
    List<Double> logN,
    double bKms,
    double extraSigmaKms,
    List<H2Line> h2,
    List<ExpectedLine> atomic) {
  /** A transition, and how it should look in this cloud. */
  public record H2Line(Transition transition, ExpectedLine expected) {}

  public RoughCloud {
    logN = List.copyOf(logN);
    h2 = List.copyOf(h2);
    atomic = List.copyOf(atomic);
  }

  /** Whether a level's lines are black troughs, whose wings leave no continuum near them. */
  public boolean tooDamped(int j) {
    return j < logN.size() && tooDamped(logN.get(j));
  }

  public static boolean tooDamped(double logN) {
    return logN > LineGroup.LOG_N.max() + LineGroup.LOG_N.step() / 2;
  }

  public double highestLogN() {
    return logN.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NEGATIVE_INFINITY);
  }

  /** The lines of H2 and of atoms that are not negligible. */
  public List<ExpectedLine> absorbing() {
    List<ExpectedLine> lines = new ArrayList<>(atomic);
    for (H2Line line : h2) {
      if (!line.expected.negligible()) {
        lines.add(line.expected);
      }
    }
    return lines;
  }

  RoughCloud withAtomic(List<ExpectedLine> lines) {
    return new RoughCloud(name, logN, bKms, extraSigmaKms, h2, lines);
  }
}
