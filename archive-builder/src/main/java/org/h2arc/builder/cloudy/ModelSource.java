package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.ShippedFile;
import org.h2arc.store.model.CloudyComparison.Node;

/** The grid that a recipe names, and what is known of how it was computed. */
record ModelSource(ModelGrid grid, String description) {
  /** The weakest field of the paper's grid; the shipped table goes on below it. */
  private static final double PAPER_MIN_LOG_FIELD_OVER_DENSITY = -2.3;

  private static final String SHIPPED_SETTINGS =
      "Cloudy 17.02 with its large H2 model. Plane-parallel slabs of constant density and"
          + " temperature, lit from one side by the cosmic microwave background and a Draine field"
          + " without ionising photons; metals and grains 0.3 times the interstellar"
          + " values; default"
          + " cosmic rays; no turbulence. Each slab stops at log N(H2) = 17.5.";

  private static final class Shipped {
    static final List<Node> NODES =
        ModelTable.read(ShippedFile.read(ModelSource.class, "cloudy-models.csv"));
  }

  static ModelSource of(CloudySettings settings) {
    CloudySettings.Shipped shipped = settings.models();
    if (shipped == null) {
      return new ModelSource(
          new ModelGrid(ModelFiles.read(settings.files(), settings.place()), settings.place()),
          settings.description().isEmpty()
              ? "Models from the recipe's files; their Cloudy version and settings are not stated."
              : settings.description());
    }
    List<Node> nodes =
        Shipped.NODES.stream()
            .filter(
                node ->
                    shipped == CloudySettings.Shipped.EXTENDED
                        || node.logFieldOverDensity() >= PAPER_MIN_LOG_FIELD_OVER_DENSITY)
            .toList();
    return new ModelSource(
        new ModelGrid(nodes, settings.place()),
        ("The shipped grid \""
                + shipped.label()
                + "\": "
                + SHIPPED_SETTINGS
                + " "
                + settings.description())
            .strip());
  }
}
