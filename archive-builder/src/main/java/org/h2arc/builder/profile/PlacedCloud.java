package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Cloud;

/** A cloud that absorbs, and about where. */
record PlacedCloud(String name, double velocityKms, Role role) {
  /** Why it is in the fit. */
  enum Role {
    ANALYSED,
    /** In the recipe, but only to be deblended. */
    DEBLENDED,
    /** Found in the spectrum. */
    UNLISTED
  }

  /** The components that have a velocity. */
  static List<PlacedCloud> of(Recipe recipe) {
    List<PlacedCloud> clouds = new ArrayList<>();
    for (ComponentSettings component : recipe.components()) {
      Double velocityKms = component.velocityKms();
      if (velocityKms != null) {
        Role role = component.entry() == Cloud.Entry.SPECTRA ? Role.ANALYSED : Role.DEBLENDED;
        clouds.add(new PlacedCloud(component.name(), velocityKms, role));
      }
    }
    return clouds;
  }

  boolean isAnalysed() {
    return role == Role.ANALYSED;
  }
}
