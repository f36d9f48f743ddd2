package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Locale;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;

/** Reads {@code model}, the Doppler model that pages, figures and f(H2) put first. */
final class HeadlineReader {
  /** The paper's. */
  static final Model DEFAULT = Model.INCREASING;

  private static final List<Model> CHOICES =
      List.of(Model.AVERAGED, Model.INDEPENDENT, Model.SAME, Model.INCREASING);

  private HeadlineReader() {}

  static Model read(RecipeTable recipe) {
    return recipe
        .parsed("model", HeadlineReader::parse, Model::label)
        .orElseGet(
            () -> {
              recipe.record("model", DEFAULT.label());
              return DEFAULT;
            });
  }

  private static Model parse(String text) {
    return Labelled.find(Model.class, text.toLowerCase(Locale.ROOT))
        .filter(CHOICES::contains)
        .orElseThrow(
            () ->
                new H2arcException(
                    Excerpt.quoted(text)
                        + " is no Doppler model. Write \"averaged\", \"independent\", \"same\" or"
                        + " \"increasing\"."));
  }
}
