package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/** The lines of one level, and where they fall at zero velocity. */
public final class LevelLines {
  /** How many lines, from weak to strong, stand for the level in {@link #strength}. */
  private static final int REPRESENTATIVES = 5;

  private static final int BISECTIONS = 20;

  private final List<Transition> lines;
  private final double[] positionsKms;
  private final List<Transition> representatives;
  private final int coveredLines;

  /** The test says whether the data cover a position. */
  public LevelLines(List<Transition> lines, Observation observation, DoublePredicate covered) {
    this.lines = lines;
    positionsKms =
        lines.stream()
            .mapToDouble(line -> Positions.of(observation.observedA(line.wavelengthA(), 0)))
            .toArray();
    List<Transition> seen =
        IntStream.range(0, lines.size())
            .filter(i -> covered.test(positionsKms[i]))
            .mapToObj(lines::get)
            .toList();
    coveredLines = seen.size();
    List<Transition> sorted =
        (seen.isEmpty() ? lines : seen)
            .stream().sorted(Comparator.comparingDouble(Transition::logStrength)).toList();
    int count = Math.min(REPRESENTATIVES, sorted.size());
    representatives =
        IntStream.range(0, count)
            .mapToObj(k -> sorted.get((2 * k + 1) * sorted.size() / (2 * count)))
            .toList();
  }

  public List<Transition> lines() {
    return lines;
  }

  public int coveredLines() {
    return coveredLines;
  }

  public double positionKms(int line) {
    return positionsKms[line];
  }

  public List<LineProfile> profiles(double logN, LineShape shape) {
    double column = FastMath.pow(10, logN);
    List<LineProfile> profiles = new ArrayList<>(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      profiles.add(shape.profile(lines.get(i), positionsKms[i], column));
    }
    return profiles;
  }

  /** The same, without the lines that do not reach a range of positions. */
  List<LineProfile> profiles(double logN, LineShape shape, Interval seenKms) {
    double column = FastMath.pow(10, logN);
    List<LineProfile> profiles = new ArrayList<>(lines.size());
    for (int i = 0; i < lines.size(); i++) {
      double beyondKms = Math.max(seenKms.min() - positionsKms[i], positionsKms[i] - seenKms.max());
      if (beyondKms <= 0 || beyondKms < shape.reachKms(lines.get(i), column)) {
        profiles.add(shape.profile(lines.get(i), positionsKms[i], column));
      }
    }
    return profiles;
  }

  /**
   * The summed equivalent width of a few lines, in mA. The data fix it far better than log N or b,
   * so the likelihood's thin curved valley is nearly straight in strength and b.
   */
  public double strength(double logN, double bKms) {
    return strength(new Axis(logN, 1, 1), bKms)[0];
  }

  public double[] strength(Axis logN, double bKms) {
    double[] sum = new double[logN.count()];
    for (Transition line : representatives) {
      Vectors.add(sum, 1, EquivalentWidths.milliAngstrom(line, logN, bKms));
    }
    return sum;
  }

  /** The inverse of {@link #strength}, or the nearer end of a range of log N. */
  public double logNOf(double strength, double bKms, Interval logN) {
    double low = logN.min();
    double high = logN.max();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (strength(middle, bKms) < strength) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low == logN.min() ? low : high;
  }
}
