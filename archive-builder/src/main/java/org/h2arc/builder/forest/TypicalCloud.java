package org.h2arc.builder.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.model.LineList;

/**
 * A cloud to match a spectrum against: cold gas, and a little that is pumped to higher levels.
 *
 * @param logN the total column
 */
public record TypicalCloud(double logN, double bKms, double temperatureK) {
  /** From here on, the lines of J = 0 and 1 owe most of their width to damping wings. */
  private static final double DAMPED_LOG_N = 18;

  /** Each step deepens the lines by about as much; it is longest where they are saturated. */
  private static final double[] LOG_N = {
    13.8, 14.2, 14.6, 15, 15.5, 16.2, 17, 17.7, 18.3, 18.8, 19.2, 19.6, 20, 20.4, 20.8, 21.3
  };

  // In diffuse clouds J = 3 and up follow a few hundred K, and seldom hold much over 10^16.
  private static final double PUMPED_K = 400;
  private static final double MOST_PUMPED_SHARE = 0.2;
  private static final double MOST_PUMPED_PER_CM2 = 1e16;

  static final int LEVELS = 6;

  /**
   * At each column: a quiet cold cloud, a warmer one, and a blend of several if that would show.
   */
  static List<TypicalCloud> all() {
    List<TypicalCloud> clouds = new ArrayList<>();
    for (double logN : LOG_N) {
      clouds.add(new TypicalCloud(logN, 3, 70));
      clouds.add(new TypicalCloud(logN, 8, 130));
      if (logN < DAMPED_LOG_N) {
        clouds.add(new TypicalCloud(logN, 18, 130));
      }
    }
    return clouds;
  }

  public boolean damped() {
    return logN >= DAMPED_LOG_N;
  }

  /** From J = 0 up. */
  public double[] logNByLevel(LineList lines) {
    return IntStream.range(0, LEVELS)
        .mapToDouble(j -> StrictMath.log10(columnPerCm2(j, lines)))
        .toArray();
  }

  double columnPerCm2(int j, LineList lines) {
    double total = StrictMath.pow(10, logN);
    double pumped = Math.min(MOST_PUMPED_SHARE * total, MOST_PUMPED_PER_CM2);
    return (total - pumped) * share(j, temperatureK, lines) + pumped * share(j, PUMPED_K, lines);
  }

  private static double share(int j, double temperatureK, LineList lines) {
    double own = 0;
    double sum = 0;
    for (LineList.Level level : lines.levels()) {
      double weight = level.weight() * StrictMath.exp(-level.energyK() / temperatureK);
      own += level.j() == j ? weight : 0;
      sum += level.j() < LEVELS ? weight : 0;
    }
    return own / sum;
  }
}
