package org.h2arc.testing;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Things a test needs that a checkout does not bring along. */
public final class Prerequisites {
  private Prerequisites() {}

  /**
   * Skips the calling test if something is missing. With {@code CI=true} it fails instead, so that
   * a green build means every test ran.
   */
  public static void require(boolean present, String whatIsMissing) {
    if ("true".equals(System.getenv("CI"))) {
      Assertions.assertTrue(present, whatIsMissing);
    }
    Assumptions.assumeTrue(present, whatIsMissing);
  }
}
