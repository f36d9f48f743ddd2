package org.h2arc.benchmarks;

/** The recipes that are timed. */
final class Recipes {
  private Recipes() {}

  /** A high-velocity cloud at +140 km/s, between two that are masked but not analysed. */
  static String highVelocityCloud(String name, String spectrum, String method, double lmcKms) {
    return """
        name = "%s"
        spectra = ["%s"]
        frame = "lsr"
        method = "%s"

        [[component]]
        name = "MW"
        velocity = 0
        fit = false

        [[component]]
        name = "HVC"
        velocity = 140

        [[component]]
        name = "LMC"
        velocity = %s
        fit = false
        """
        .formatted(name, spectrum, method, lmcKms);
  }
}
