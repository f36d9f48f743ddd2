package org.h2arc.builder.recipe;

import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [[component]]} of a recipe.
 *
 * @param velocityKms present for every component that enters from spectra or is not fitted
 * @param widths the table, for {@link Cloud.Entry#WIDTHS}
 * @param interpretation published columns and the stages after excitation
 */
public record ComponentSettings(
    String name,
    Cloud.Entry entry,
    @Nullable Double velocityKms,
    @Nullable InputFile widths,
    InterpretationSettings interpretation) {}
