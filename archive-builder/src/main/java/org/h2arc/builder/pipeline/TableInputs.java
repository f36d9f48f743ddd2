package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.h2arc.builder.hydrogen.EmissionFile;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Notice;

/** A recipe's tables of widths and 21 cm profiles, read before anything is computed. */
final class TableInputs {
  private final Map<String, WidthTable> widths = new LinkedHashMap<>();
  private final List<InputReading> readings = new ArrayList<>();

  TableInputs(Recipe recipe, LoadedSpectra spectra, LineList lines) {
    readings.addAll(spectra.readings());
    for (ComponentSettings cloud : recipe.components()) {
      InputFile file = cloud.widths();
      if (file != null) {
        WidthTable table = WidthTable.read(cloud.name(), file, cloud.widthFormat(), lines);
        widths.put(cloud.name(), table);
        readings.addAll(table.readings());
      }
      Optional.ofNullable(cloud.interpretation().hydrogen())
          .map(HydrogenSettings::emission)
          .map(source -> EmissionFile.read(source, spectra.lsrCorrectionKms()))
          .ifPresent(emission -> readings.addAll(emission.readings()));
    }
  }

  List<Evidence> evidence(LineList lines, GridSettings grid) {
    return widths.entrySet().stream()
        .map(table -> Evidence.ofTable(table.getKey(), table.getValue().lines(), lines, grid))
        .toList();
  }

  boolean simulated() {
    return widths.values().stream().anyMatch(WidthTable::simulated);
  }

  List<Notice> notices() {
    return widths.values().stream().flatMap(table -> table.notices().stream()).toList();
  }

  /** What was taken from these files and from the spectra. */
  List<InputReading> readings() {
    return List.copyOf(readings);
  }
}
