package org.h2arc.store.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A velocity component of the recipe.
 *
 * @param velocityKms as the recipe gives it
 * @param fittedVelocityKms where the profile method fitted it
 */
public record Cloud(
    String name, Entry entry, @Nullable Double velocityKms, @Nullable Double fittedVelocityKms) {
  /** Where the component enters the analysis. */
  public enum Entry implements Labelled {
    /** Masked and deblended, but not analysed. */
    NOT_FITTED,
    SPECTRA,
    WIDTHS,
    COLUMNS
  }

  /** The fitted velocity, or else the recipe's; NaN for a cloud that has neither. */
  public double bestVelocityKms() {
    return Objects.requireNonNullElse(
        fittedVelocityKms, Objects.requireNonNullElse(velocityKms, Double.NaN));
  }
}
