package org.h2arc.builder.cloudy;

import java.util.List;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.Metallicity;
import org.h2arc.builder.recipe.ShippedFile;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/**
 * The models that a recipe names, and what is known of how they were computed.
 *
 * @param grid the nodes; those of the central slice, if there are several
 * @param logNH2 where the slabs end
 * @param central the columns that the archive holds
 * @param slices what the posterior is summed over
 * @param isGeneral whether the models come from {@link GeneralGrid}, whose axis is log T
 */
record ModelSource(
    ModelGrid grid,
    String description,
    Interval logNH2,
    ModelColumns central,
    List<Slice> slices,
    boolean isGeneral) {
  /** The models at one depth and metallicity, with its prior up to a factor. */
  record Slice(ModelColumns models, double weight) {}

  /** The weakest field of the paper's grid; the shipped table goes on below it. */
  private static final double PAPER_MIN_LOG_FIELD_OVER_DENSITY = -2.3;

  /** N(HI) at a given density and field goes about inversely with the metallicity. */
  private static final double METALLICITY_TOLERANCE_DEX = 0.1;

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

  /** Any grid but the general one. Whatever must be said of it is added to the remarks. */
  static ModelSource unsliced(CloudySettings settings, List<Remark> remarks) {
    CloudySettings.Shipped shipped = settings.models();
    if (shipped == null) {
      List<Node> nodes = ModelFiles.read(settings.files(), settings.place(), remarks);
      ModelGrid grid = new ModelGrid(nodes, settings.place());
      GridChecks.shortSlabs(grid).ifPresent(remarks::add);
      return whole(
          grid,
          settings.description().isEmpty()
              ? "Models from the recipe's files; their Cloudy version and settings are not stated."
              : settings.description());
    }
    checkMetallicity(settings, remarks);
    List<Node> nodes =
        Shipped.NODES.stream()
            .filter(
                node ->
                    shipped == CloudySettings.Shipped.EXTENDED
                        || node.logFieldOverDensity() >= PAPER_MIN_LOG_FIELD_OVER_DENSITY)
            .toList();
    return whole(
        new ModelGrid(nodes, settings.place()),
        "The shipped grid \"%s\": %s %s"
            .formatted(shipped.label(), SHIPPED_SETTINGS, settings.description())
            .strip());
  }

  /** The coordinate in which the prior on temperature is uniform. */
  double temperatureCoordinate(double temperatureK) {
    return isGeneral ? StrictMath.log10(temperatureK) : temperatureK;
  }

  /** The prior per kelvin, up to a factor. */
  double temperatureWeight(double temperatureK) {
    return isGeneral ? 1 / temperatureK : 1;
  }

  private static ModelSource whole(ModelGrid grid, String description) {
    var totals = grid.nodes().stream().mapToDouble(GridChecks::logTotal).summaryStatistics();
    Interval logNH2 = new Interval(totals.getMin(), totals.getMax());
    return new ModelSource(grid, description, logNH2, grid, List.of(new Slice(grid, 1)), false);
  }

  private static void checkMetallicity(CloudySettings settings, List<Remark> remarks) {
    double computedFor = CloudySettings.PAPER.slab().metallicity();
    Metallicity given = settings.metallicity();
    if (given == null) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_ASSUMED_METALLICITY,
              "The recipe gives no metallicity, so the cloud is taken to have the models' %s solar."
                  .formatted(Numbers.shortest(computedFor))));
    } else if (!given.interval().contains(computedFor)
        && Math.abs(StrictMath.log10(given.centre() / computedFor)) > METALLICITY_TOLERANCE_DEX) {
      remarks.add(
          new Remark(
              NoticeCode.CLOUDY_WRONG_METALLICITY,
              ("The Cloudy models have a metallicity of %s solar, but this cloud has %s. Set"
                      + " cloudy.models = \"general\", which is sliced at the cloud's.")
                  .formatted(Numbers.shortest(computedFor), given.text())));
    }
  }
}
