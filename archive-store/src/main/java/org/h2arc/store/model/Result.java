package org.h2arc.store.model;

import org.apiguardian.api.API;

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
    boolean multimodal) {
  /** The stage that works it out. */
  @API(status = API.Status.INTERNAL)
  public Stage stage() {
    if (model == Model.FITTED) {
      return Stage.PROFILE;
    } else if (Quantities.isAbundance(quantity)) {
      return Stage.HYDROGEN;
    }
    return switch (quantity) {
      case Quantities.ATOMIC_COLUMN, Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION ->
          Stage.HYDROGEN;
      case Quantities.DENSITY, Quantities.RADIATION_FIELD -> Stage.CLOUDY;
      case Quantities.TOTAL_COLUMN -> Stage.EXCITATION;
      default -> Quantities.isTemperature(quantity) ? Stage.EXCITATION : Stage.POSTERIOR;
    };
  }
}
