package org.h2arc.artifacts.figure;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value computed once, by whichever thread first needs it.
 *
 * @param <T> the value's type
 */
public final class Lazy<T> {

  private final Supplier<T> source;
  private @Nullable T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
