package org.h2arc.store.model;

/**
 * One row of {@code h2arc results}.
 *
 * @param component a component's name, or names joined by {@code +} for their sum
 * @param quantity one of the names in {@link Quantities}
 */
public record Result(
    String component,
    Model model,
    String quantity,
    Status status,
    Percentiles value,
    boolean multimodal) {}
