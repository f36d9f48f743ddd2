package org.h2arc.builder;

import org.h2arc.store.model.Interval;

/** How much of one range lies in another. */
public final class Overlap {
  private Overlap() {}

  /** From 0 to 1; a part of no length is wholly in or out. */
  public static double share(Interval part, Interval range) {
    if (part.length() == 0) {
      return range.contains(part.min()) ? 1 : 0;
    }
    double shared = Math.min(part.max(), range.max()) - Math.max(part.min(), range.min());
    return Math.max(0, shared) / part.length();
  }
}
