package org.h2arc.builder.recipe;

/** One {@code [[claim]]} of a recipe. */
public record ClaimSettings(String id) {}
