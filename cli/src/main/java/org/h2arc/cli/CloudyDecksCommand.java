package org.h2arc.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.h2arc.builder.cloudy.CloudyDecks;
import org.h2arc.builder.cloudy.DeckAxes;
import org.h2arc.builder.hydrogen.TotalColumn;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "cloudy-decks",
    description = {
      "Write Cloudy input decks for a recipe's grid.",
      "With models = \"general\", axes that the recipe leaves out surround the posterior.",
      "DIR/models has a deck for each model, and DIR/grid one for Cloudy's grid command."
    },
    footer = "  h2arc cloudy-decks star.toml -o decks")
final class CloudyDecksCommand extends Subcommand {
  @Parameters(paramLabel = "RECIPE", description = "Its [component.cloudy] tables set the grids.")
  Path recipeFile = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into.")
  Path folder = Path.of("");

  private @Nullable Sightline analysed;

  @Override
  public Integer call() {
    Recipe recipe = RecipeReader.read(recipeFile);
    List<ComponentSettings> components = components(recipe);
    Map<String, Blob> files = new LinkedHashMap<>();
    List<String> report = new ArrayList<>();
    for (ComponentSettings component : components) {
      String prefix = components.size() == 1 ? "" : prefix(recipe, component);
      CloudySettings given = component.interpretation().cloudy();
      CloudySettings settings = given == null ? CloudySettings.PAPER : given;
      double stop = stopColumn(recipe, component, settings);
      DeckAxes axes = DeckAxes.of(settings, posterior(recipe, component, settings));
      CloudyDecks decks = new CloudyDecks(settings, axes, stop);
      if (settings.metallicity() == null) {
        warn(
            "%s has no cloudy.metallicity, so its decks take the paper's %s solar."
                .formatted(component.name(), Numbers.shortest(settings.slab().metallicity())));
      }
      for (List<CloudyDecks.Deck> set : List.of(decks.singleModels(), decks.grid())) {
        set.forEach(
            deck ->
                files.put(
                    prefix + deck.path(), Blob.of(deck.text().getBytes(StandardCharsets.UTF_8))));
      }
      report.add(component.name() + ": slabs stop at log N(H2) = " + Numbers.shortest(stop));
      report.add("  %s: %s decks".formatted(folder.resolve(prefix + "models"), decks.modelCount()));
      report.add(
          "  %s: one deck of %s models"
              .formatted(folder.resolve(prefix + "grid"), decks.gridModelCount()));
      report.addAll(recipeKeys(settings, axes));
    }
    // A changed deck beside the old one's output would be read back as that model.
    NewFiles.write(folder, files);
    report.stream().map(Terminal::safe).forEach(out()::println);
    out().println("Run either set in its folder (cloudy -r NAME), then name the .in, .col, .h2col");
    out().println("and any .grd files as cloudy.files in the recipe.");
    return ExitStatus.OK;
  }

  /** Those with a cloudy table, or else every fitted one. */
  private List<ComponentSettings> components(Recipe recipe) {
    List<ComponentSettings> planned =
        recipe.components().stream().filter(c -> c.interpretation().cloudy() != null).toList();
    if (!planned.isEmpty()) {
      return planned;
    }
    warn(
        "the recipe has no [component.cloudy] table, so the decks are for the paper's grid. With"
            + " models = \"general\" in one, they would surround the cloud's own conditions.");
    return recipe.components().stream().filter(c -> c.entry() != Cloud.Entry.NOT_FITTED).toList();
  }

  /** The component's place in the recipe keeps names apart that differ only in punctuation. */
  private static String prefix(Recipe recipe, ComponentSettings component) {
    String name = component.name().replaceAll("[^A-Za-z0-9]+", "-");
    return (recipe.components().indexOf(component) + 1) + "-" + name + "-";
  }

  /** The comparison with the general grid, where axes are to be proposed around it. */
  private @Nullable CloudyComparison posterior(
      Recipe recipe, ComponentSettings component, CloudySettings settings) {
    if (!settings.isGeneral() || DeckAxes.areGiven(settings)) {
      return null;
    }
    Sightline sightline = analysed(recipe);
    sightline.summary().warnings().stream()
        .filter(notice -> notice.stage() == Stage.CLOUDY)
        .filter(notice -> notice.component().equals(component.name()))
        .forEach(notice -> warn(component.name() + ": " + notice.text()));
    CloudyComparison comparison =
        sightline.component(component.name()).map(Component::cloudy).orElse(null);
    if (comparison == null) {
      warn(component.name() + " has no posterior, so its decks take the general grid's own axes.");
    }
    return comparison;
  }

  /** What the decks were made with, ready for the table that will name their output. */
  private static List<String> recipeKeys(CloudySettings settings, DeckAxes axes) {
    List<String> keys = new ArrayList<>();
    keys.add("  In [component.cloudy], beside files, these decks are:");
    keys.add("    log_n_h = " + list(axes.logDensity()));
    keys.add("    log_iuv_over_n_h = " + list(axes.logFieldOverDensity()));
    keys.add("    temperature = " + list(axes.temperatureK()));
    keys.add("    metallicity = " + Numbers.shortest(settings.slab().metallicity()));
    if (settings.modelErrorDex() > 0) {
      keys.add("    model_error = " + Numbers.shortest(settings.modelErrorDex()));
    }
    return keys;
  }

  private static String list(List<Double> nodes) {
    return nodes.stream().map(Numbers::shortest).collect(Collectors.joining(", ", "[", "]"));
  }

  private Sightline analysed(Recipe recipe) {
    if (analysed == null) {
      analysed = Pipeline.run(recipe, stage -> {});
    }
    return analysed;
  }

  private double stopColumn(Recipe recipe, ComponentSettings component, CloudySettings settings) {
    Double given = settings.slab().stopLogNH2();
    if (given != null) {
      return given;
    }
    TotalColumn total =
        TotalColumn.of(
            analysed(recipe).summary(), component.name(), component.interpretation().hydrogen());
    if (total.row().status() != Status.MEASURED) {
      throw new H2arcException(
          "%s: N(H2) of %s is not measured, so the slabs have no depth. Set cloudy.stop_log_n_h2."
              .formatted(recipeFile, component.name()));
    }
    return Math.rint(100 * total.logN()) / 100;
  }
}
