package org.h2arc.builder.recipe;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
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

  /** A part that a fit starts from. */
  public static PartSettings free(double velocityKms, double[] bKms, double[] logN) {
    return of(PartParameter.Free::new, velocityKms, bKms, logN);
  }

  /** A part that a fit must keep. */
  public static PartSettings held(double velocityKms, double[] bKms, double[] logN) {
    return of(PartParameter.Held::new, velocityKms, bKms, logN);
  }

  private static PartSettings of(
      DoubleFunction<PartParameter> kind, double velocityKms, double[] bKms, double[] logN) {
    return new PartSettings(
        kind.apply(velocityKms),
        Arrays.stream(bKms).mapToObj(kind).toList(),
        Arrays.stream(logN).mapToObj(kind).toList());
  }

  public PartParameter bKms(int level) {
    return level < bKms.size() ? bKms.get(level) : PartParameter.FREE;
  }

  public PartParameter logN(int level) {
    return level < logN.size() ? logN.get(level) : PartParameter.FREE;
  }
}
