package org.h2arc.builder.recipe;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a recipe says of one velocity, Doppler parameter or column of a sub-component. */
@API(status = API.Status.INTERNAL)
public sealed interface PartParameter {
  /** Free, from wherever the fit's first guess puts it. */
  PartParameter FREE = new Free(null);

  /** Fitted, from a starting value if there is one. */
  record Free(@Nullable Double start) implements PartParameter {}

  /** Known exactly. */
  record Held(double value) implements PartParameter {}

  /**
   * Follows the same parameter, of the same level, in another part of the component.
   *
   * @param part counted from zero
   * @param offset added to a velocity in km/s, to log N in dex, or to the natural logarithm of b
   */
  record Tied(int part, double offset) implements PartParameter {}
}
