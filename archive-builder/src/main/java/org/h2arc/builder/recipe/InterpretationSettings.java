package org.h2arc.builder.recipe;

/** A component's published columns, and its settings for the stages after excitation. */
public record InterpretationSettings() {}
