package org.h2arc.builder.mask;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.store.model.Interval;

/** Stretches of consecutive pixels that pass a test. */
final class Runs {
  private Runs() {}

  static List<Interval> of(Pixels pixels, IntPredicate member) {
    return holding(pixels, member, pixel -> true);
  }

  /** Only those with at least one pixel that passes a second, stricter test. */
  static List<Interval> holding(Pixels pixels, IntPredicate member, IntPredicate seed) {
    List<Interval> runs = new ArrayList<>();
    int end = 0;
    while (end < pixels.count()) {
      int start = end;
      boolean seeded = false;
      for (; end < pixels.count() && member.test(end); end++) {
        seeded = seeded || seed.test(end);
      }
      if (seeded) {
        runs.add(pixels.extent(start, end));
      }
      end++;
    }
    return runs;
  }
}
