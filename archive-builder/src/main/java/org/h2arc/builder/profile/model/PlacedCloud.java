package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.StructureSettings;
import org.h2arc.store.model.Cloud;

/** A cloud that absorbs, and about where. */
public record PlacedCloud(String name, double velocityKms, Role role, StructureSettings structure) {
  /** Why it is in the fit. */
  public enum Role {
    ANALYSED,
    /** In the recipe, but only to be deblended. */
    DEBLENDED,
    /** Found in the spectrum. */
    UNLISTED
  }

  /** The components that have a velocity. */
  public static List<PlacedCloud> of(Recipe recipe) {
    List<PlacedCloud> clouds = new ArrayList<>();
    for (ComponentSettings component : recipe.components()) {
      Double velocityKms = component.velocityKms();
      if (velocityKms != null) {
        Role role = component.entry() == Cloud.Entry.SPECTRA ? Role.ANALYSED : Role.DEBLENDED;
        clouds.add(new PlacedCloud(component.name(), velocityKms, role, component.structure()));
      }
    }
    return clouds;
  }

  public boolean isAnalysed() {
    return role == Role.ANALYSED;
  }

  /** Those that the recipe lists, or else one of which nothing is known. */
  public List<PartSettings> parts() {
    return structure.parts().isEmpty() ? List.of(PartSettings.FREE) : structure.parts();
  }
}
