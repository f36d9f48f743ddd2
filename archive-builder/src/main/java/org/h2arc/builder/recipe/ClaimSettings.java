package org.h2arc.builder.recipe;

import java.util.List;

/** One {@code [[claim]]} of a recipe. */
public record ClaimSettings(String id) {
  static final List<String> KEYS = List.of("id");

  static ClaimSettings read(RecipeTable claim) {
    return new ClaimSettings(claim.requiredText("id"));
  }
}
