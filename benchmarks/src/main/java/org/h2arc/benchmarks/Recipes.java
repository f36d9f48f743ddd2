package org.h2arc.benchmarks;

/** The recipes that are timed, by how they analyse a cloud. */
enum Recipes {
  WIDTHS("`widths`", "widths", ""),
  ONE_PART("`profile`, `structure = \"single\"`", "profile", "structure = \"single\""),
  AVERAGED("`profile`, averaged over structures", "profile", "");

  private final String label;
  private final String method;
  private final String structure;

  Recipes(String label, String method, String structure) {
    this.label = label;
    this.method = method;
    this.structure = structure;
  }

  /** In Markdown. */
  String label() {
    return label;
  }

  /** A high-velocity cloud at +140 km/s, between two that are not analysed. */
  String highVelocityCloud(String name, String spectrum, double lmcKms) {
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
        %s

        [[component]]
        name = "LMC"
        velocity = %s
        fit = false
        """
        .formatted(name, spectrum, method, structure, lmcKms);
  }

  /** The Milky Way's cloud and the LMC's toward Sk-68 135, both analysed. */
  String twoClouds(String spectrum) {
    return """
        name = "Sk-68 135"
        spectra = ["%1$s"]
        method = "%2$s"
        grid = { j_max = 5, log_n = { min = 12, max = 21, step = 0.025 } }

        [[component]]
        name = "MW"
        velocity = 17
        %3$s

        [[component]]
        name = "LMC"
        velocity = 274
        %3$s
        """
        .formatted(spectrum, method, structure);
  }
}
