package org.h2arc.builder.recipe;

import java.util.List;
import org.h2arc.store.model.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * The spectrum files, and how to read them.
 *
 * @param resolutionKms overrides the instrument's
 * @param lineSpread a table of the line-spread function, for the profile method
 */
public record SpectraSettings(
    List<InputFile> files, @Nullable Double resolutionKms, @Nullable InputFile lineSpread) {
  public SpectraSettings {
    files = List.copyOf(files);
  }
}
