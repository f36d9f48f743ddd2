package org.h2arc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;

/** The versions of the embedded example. Each changes one line of an earlier version's recipes. */
enum Example {
  AS_PUBLISHED(1, "The paper's method and Cloudy grid"),
  WIDER_GRID(2, "A Cloudy grid that reaches weaker radiation fields"),
  BY_PROFILE(3, "The simulated spectrum analysed by its line profiles"),
  TESTED(4, "The simulated spectrum's widths under each choice that a referee would question");

  static final String NAME = "sk-70d32";

  private final int number;
  private final String note;

  Example(int number, String note) {
    this.number = number;
    this.note = note;
  }

  int number() {
    return number;
  }

  String note() {
    return note;
  }

  /** The published columns, and the simulated spectrum. */
  List<Survey.Source> recipes() {
    return List.of(recipe("published.toml"), recipe("simulated.toml"));
  }

  private Survey.Source recipe(String name) {
    String text = edit(new String(find(name).get(0).content().bytes(), UTF_8));
    InputFile file = new InputFile("recipe", name, name, Blob.of(text.getBytes(UTF_8)));
    return new Survey.Source(name, () -> RecipeReader.read(file, Example::find));
  }

  private String edit(String recipe) {
    return switch (this) {
      case AS_PUBLISHED -> recipe;
      case WIDER_GRID -> recipe.replace("models = \"paper\"", "models = \"extended\"");
      case BY_PROFILE ->
          WIDER_GRID.edit(recipe).replace("method = \"widths\"", "method = \"profile\"");
      case TESTED ->
          WIDER_GRID
              .edit(recipe)
              .replace("simulated = true", "simulated = true\nrobustness = true");
    };
  }

  private static List<InputSource.Match> find(String name) {
    try (InputStream in =
        Example.class.getResourceAsStream("/org/h2arc/examples/" + NAME + "/" + name)) {
      return in == null
          ? List.of()
          : List.of(new InputSource.Match(name, Blob.of(in.readAllBytes())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
