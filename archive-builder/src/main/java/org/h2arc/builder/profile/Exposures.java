package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.profile.model.Exposure;
import org.h2arc.builder.profile.spread.LineSpreads;
import org.h2arc.builder.recipe.ProfileSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.SegmentSetup;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.jspecify.annotations.Nullable;

/** Gives each segment its line spread, and the prior mean of its continuum. */
final class Exposures {
  private Exposures() {}

  static List<Exposure> of(
      Observation observation, Map<String, SegmentSetup> setups, Recipe recipe) {
    return observation.segments().stream()
        .map(
            segment -> {
              SegmentSetup setup = setups.getOrDefault(segment.name(), SegmentSetup.UNKNOWN);
              return new Exposure(
                  segment,
                  LineSpreads.of(segment, setup, recipe.spectra()),
                  continuum(segment, setup, recipe));
            })
        .toList();
  }

  private static double @Nullable [] continuum(Segment segment, SegmentSetup setup, Recipe recipe) {
    if (recipe.spectra().profile().continuumPrior() == ProfileSettings.PriorMean.FLAT) {
      return null;
    }
    NumericArray column = setup.continuum();
    if (column == null
        || Arrays.stream(column.toDoubles()).filter(value -> value > 0).count() < 2) {
      throw new H2arcException(
          TextFiles.label(recipe.inputs().recipe())
              + ": continuum_prior = \"file\", but segment "
              + segment.name()
              + " has no continuum column with values above zero, or its flux is already divided by it. Name that column continuum in a header row, or remove the key.");
    }
    return column.toDoubles();
  }
}
