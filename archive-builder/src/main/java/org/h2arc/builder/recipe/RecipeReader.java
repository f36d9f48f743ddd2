package org.h2arc.builder.recipe;

import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.builder.Limits;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;

/** Reads a recipe and the files that it names, refusing any mistake with its line. */
public final class RecipeReader {
  private RecipeReader() {}

  /** Reads a recipe whose paths are relative to its own folder. */
  public static Recipe read(Path path) {
    InputSource.Match match = FolderSource.read(path, Limits.RECIPE_BYTES);
    InputFile recipe = new InputFile("recipe", match.name(), match.name(), match.content());
    InputSource folder = InputSource.folder(path.resolveSibling(""));
    return read(new RecipeDocument(recipe, folder, path.toString()));
  }

  public static Recipe read(InputFile recipe, InputSource source) {
    return read(new RecipeDocument(recipe, source, TextFiles.label(recipe)));
  }

  /**
   * Reads an archived recipe as it was read then: with its line data, and the defaults it was
   * given.
   */
  @API(status = API.Status.INTERNAL)
  public static Recipe reread(Inputs archived, LineList lines) {
    RecipeDocument document =
        new RecipeDocument(
            archived.recipe(), InputSource.frozen(archived), TextFiles.label(archived.recipe()));
    document.takeDefaultsFrom(archived.settings());
    return read(document, lines);
  }

  static Recipe read(RecipeDocument document) {
    return read(document, LineCatalogue.standard());
  }

  private static Recipe read(RecipeDocument document, LineList lines) {
    RecipeTable recipe = document.root();
    String name = ComponentReader.name(recipe);
    GridSettings grid = GridReader.read(recipe, lines);
    List<InputFile> spectra = recipe.files("spectra");
    List<ComponentSettings> components = ComponentReader.read(recipe, !spectra.isEmpty());
    SelectionReader selectionReader = new SelectionReader(lines, components, grid.jMax());
    SelectionSettings selection = selectionReader.read(recipe);
    CreditReader.record(document);
    FigureReader.record(recipe.table("figure"), lines);
    recipe.flag("robustness", false);
    Model headline = HeadlineReader.read(recipe);
    return new Recipe(
        name,
        recipe.flag("simulated", false),
        recipe.position().orElse(null),
        recipe.choice("frame", Frame.class, Frame.HELIOCENTRIC),
        recipe.within("redshift", -0.1, 20, "").orElseGet(() -> recipe.number("redshift", 0)),
        recipe.choice("method", Method.class, Method.WIDTHS),
        new SpectraSettings(
            spectra,
            recipe.within("resolution", 0.1, 1000, "km/s (the FWHM, c / R)").orElse(null),
            ProfileSettings.sharedLineSpread(recipe),
            recipe.within("lsr_correction", -100, 100, "km/s").orElse(null),
            SpectrumFormat.read(recipe.table("format")),
            selectionReader.segmentsNamed(),
            ProfileSettings.read(recipe, spectra)),
        grid,
        selection,
        components,
        claims(document),
        document.finish(),
        headline);
  }

  /** From the recipe's own {@code [[claim]]} tables, or from a file of them that recipes share. */
  private static List<ClaimSettings> claims(RecipeDocument document) {
    RecipeTable recipe = document.root();
    if (recipe.has("claims") && recipe.has("claim")) {
      throw recipe.error(
          "claims", "claims go in that file or in the recipe, not in both. Move them.");
    }
    return recipe
        .file("claims")
        .map(document::include)
        .orElse(recipe)
        .tables("claim", claim -> claim.requiredText("id"))
        .stream()
        .map(ClaimSettings::read)
        .toList();
  }
}
