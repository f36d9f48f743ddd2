package org.h2arc.builder.recipe;

import org.apiguardian.api.API;
import org.h2arc.builder.table.WidthFormat;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * One {@code [[component]]} of a recipe.
 *
 * @param velocityKms present for every component that enters from spectra or is not fitted
 * @param widths the table, for {@link Cloud.Entry#WIDTHS}
 * @param interpretation published columns and the stages after excitation
 * @param structure for the profile method
 * @param widthFormat how to read the table
 */
public record ComponentSettings(
    String name,
    Cloud.Entry entry,
    @Nullable Double velocityKms,
    @Nullable InputFile widths,
    InterpretationSettings interpretation,
    @API(status = API.Status.INTERNAL) StructureSettings structure,
    @API(status = API.Status.INTERNAL) WidthFormat widthFormat) {
  @API(status = API.Status.INTERNAL)
  public ComponentSettings {}

  /** A component whose structure is left to the fit. */
  public ComponentSettings(
      String name,
      Cloud.Entry entry,
      @Nullable Double velocityKms,
      @Nullable InputFile widths,
      InterpretationSettings interpretation) {
    this(
        name,
        entry,
        velocityKms,
        widths,
        interpretation,
        StructureSettings.AUTO,
        WidthFormat.AUTOMATIC);
  }
}
