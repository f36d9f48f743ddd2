package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.h2arc.builder.recipe.PartParameter;
import org.h2arc.builder.recipe.PartSettings;

/** Sub-components whose every value is given. */
public final class MockParts {
  private MockParts() {}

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
}
