package org.h2arc.builder.recipe;

import java.util.List;

/** A component's published columns, and its settings for the stages after excitation. */
public record InterpretationSettings() {
  static final List<String> KEYS = List.of("columns");

  static InterpretationSettings read(RecipeTable component) {
    component.texts("columns");
    return new InterpretationSettings();
  }
}
