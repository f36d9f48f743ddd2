package org.h2arc.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.cloudy.CloudyDecks;
import org.h2arc.builder.hydrogen.TotalColumn;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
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

  private @Nullable Summary analysed;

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
      CloudyDecks decks = new CloudyDecks(settings, stop);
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
    warn("the recipe has no [component.cloudy] table, so the decks are for the paper's grid.");
    return recipe.components().stream().filter(c -> c.entry() != Cloud.Entry.NOT_FITTED).toList();
  }

  /** The component's place in the recipe keeps names apart that differ only in punctuation. */
  private static String prefix(Recipe recipe, ComponentSettings component) {
    String name = component.name().replaceAll("[^A-Za-z0-9]+", "-");
    return (recipe.components().indexOf(component) + 1) + "-" + name + "-";
  }

  private double stopColumn(Recipe recipe, ComponentSettings component, CloudySettings settings) {
    Double given = settings.slab().stopLogNH2();
    if (given != null) {
      return given;
    }
    if (analysed == null) {
      analysed = Pipeline.run(recipe, stage -> {}).summary();
    }
    TotalColumn total =
        TotalColumn.of(analysed, component.name(), component.interpretation().hydrogen());
    if (total.row().status() != Status.MEASURED) {
      throw new H2arcException(
          "%s: N(H2) of %s is not measured, so the slabs have no depth. Set cloudy.stop_log_n_h2."
              .formatted(recipeFile, component.name()));
    }
    return Math.rint(100 * total.logN()) / 100;
  }
}
