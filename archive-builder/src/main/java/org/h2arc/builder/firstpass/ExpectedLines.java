package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.h2arc.store.model.Interval;

/** Lines in order of position, so that those near a place are quickly found. */
public final class ExpectedLines {
  private final double resolutionKms;
  private final List<ExpectedLine> lines;
  private final double[] positions;
  private final double[] reachesKms;
  private final double longestReachKms;

  public ExpectedLines(Collection<ExpectedLine> unordered, double resolutionKms) {
    this.resolutionKms = resolutionKms;
    List<ExpectedLine> ordered = new ArrayList<>(unordered);
    ordered.sort(Comparator.comparingDouble(ExpectedLine::position));
    lines = List.copyOf(ordered);
    positions = new double[lines.size()];
    reachesKms = new double[lines.size()];
    double longest = 0;
    for (int i = 0; i < positions.length; i++) {
      positions[i] = lines.get(i).position();
      reachesKms[i] = lines.get(i).reachKms(resolutionKms);
      longest = Math.max(longest, reachesKms[i]);
    }
    longestReachKms = longest;
  }

  double resolutionKms() {
    return resolutionKms;
  }

  public List<ExpectedLine> all() {
    return lines;
  }

  /** These lines and some more. */
  public ExpectedLines and(Collection<ExpectedLine> more) {
    List<ExpectedLine> both = new ArrayList<>(lines);
    both.addAll(more);
    return new ExpectedLines(both, resolutionKms);
  }

  /** The lines that reach into a window. */
  public List<ExpectedLine> touching(Interval window) {
    List<ExpectedLine> found = new ArrayList<>();
    int index = Arrays.binarySearch(positions, window.min() - longestReachKms);
    int first = index >= 0 ? index : -index - 1;
    for (int i = first; i < positions.length; i++) {
      if (positions[i] > window.max() + longestReachKms) {
        break;
      }
      if (Math.abs(positions[i] - window.centre()) < reachesKms[i] + window.length() / 2) {
        found.add(lines.get(i));
      }
    }
    return found;
  }

  /** The sum of what each line absorbs in a window, with no regard to their saturation. */
  public double widthWithin(Interval window) {
    if (lines.isEmpty()) {
      return 0;
    }
    double sum = 0;
    for (ExpectedLine line : touching(window)) {
      sum += line.widthWithin(window, resolutionKms);
    }
    return sum;
  }
}
