package org.h2arc.builder.recipe;

import java.util.List;
import org.apiguardian.api.API;

/**
 * One sub-component of a cloud, as in a {@code [[component.part]]}.
 *
 * @param velocityKms in the recipe's frame, like the component's own
 * @param bKms by level from J = 0, like {@code logN}; levels beyond the list are free
 */
@API(status = API.Status.INTERNAL)
public record PartSettings(
    PartParameter velocityKms, List<PartParameter> bKms, List<PartParameter> logN) {
  /** A part of which nothing is known. */
  public static final PartSettings FREE =
      new PartSettings(PartParameter.FREE, List.of(), List.of());

  public PartSettings {
    bKms = List.copyOf(bKms);
    logN = List.copyOf(logN);
  }

  public PartParameter bKms(int level) {
    return level < bKms.size() ? bKms.get(level) : PartParameter.FREE;
  }

  public PartParameter logN(int level) {
    return level < logN.size() ? logN.get(level) : PartParameter.FREE;
  }
}
