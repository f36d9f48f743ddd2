package org.h2arc.builder;

import java.util.function.DoubleFunction;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** A range as notices and errors write it: "a to b", or one number where the ends read the same. */
public final class RangeText {
  private RangeText() {}

  public static String of(Interval range, DoubleFunction<String> number) {
    String min = number.apply(range.min());
    String max = number.apply(range.max());
    return min.equals(max) ? min : min + " to " + max;
  }

  public static String fixed(Interval range, int decimals) {
    return of(range, end -> Numbers.fixed(end, decimals));
  }

  public static String shortest(Interval range) {
    return of(range, Numbers::shortest);
  }
}
