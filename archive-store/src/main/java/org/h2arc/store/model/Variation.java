package org.h2arc.store.model;

import org.jspecify.annotations.Nullable;

/**
 * A rerun under one choice that a referee would question.
 *
 * @param skipped why it was not run, if it was not
 */
public record Variation(String id, String description, @Nullable String skipped) {}
