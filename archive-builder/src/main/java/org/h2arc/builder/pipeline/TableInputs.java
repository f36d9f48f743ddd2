package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.cloudy.ModelFiles;
import org.h2arc.builder.hydrogen.EmissionFile;
import org.h2arc.builder.hydrogen.Populations;
import org.h2arc.builder.profile.spread.LineSpreads;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.spectrum.LoadedSpectra;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.WidthTable;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;

/** A recipe's files other than its spectra, read before anything is computed. */
final class TableInputs {
  private final Map<String, WidthTable> widths = new LinkedHashMap<>();
  private final List<InputReading> readings = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();

  TableInputs(Recipe recipe, LoadedSpectra spectra, LineList lines) {
    readings.addAll(spectra.readings());
    for (InputFile file : recipe.inputs().files()) {
      if (file.key().startsWith("line_spread")) {
        add(
            "",
            recipe.method() == Method.PROFILE
                ? LineSpreads.readings(file)
                : format(file, "not read, since the method is not profile"));
      } else if (file.key().equals("claims")) {
        add(
            "",
            format(file, "TOML")
                .add(Readings.Aspect.ROWS_USED, recipe.claims().size() + " claims"));
      }
    }
    for (ComponentSettings cloud : recipe.components()) {
      InputFile file = cloud.widths();
      if (file != null) {
        WidthTable table = WidthTable.read(cloud.name(), file, cloud.widthFormat(), lines);
        widths.put(cloud.name(), table);
        readings.addAll(table.readings());
        notices.addAll(table.notices());
      }
      Optional<HydrogenSettings> hydrogen = Optional.ofNullable(cloud.interpretation().hydrogen());
      hydrogen
          .map(HydrogenSettings::emission)
          .map(source -> EmissionFile.read(source, spectra.lsrCorrectionKms()))
          .ifPresent(emission -> readings.addAll(emission.readings()));
      hydrogen.stream()
          .flatMap(settings -> settings.populations().stream())
          .forEach(table -> add(cloud.name(), Populations.readings(table)));
      Stream.ofNullable(cloud.interpretation().cloudy())
          .flatMap(settings -> settings.files().stream())
          .forEach(models -> add(cloud.name(), ModelFiles.readings(models)));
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
    return List.copyOf(notices);
  }

  /** What was taken from these files and from the spectra. */
  List<InputReading> readings() {
    return List.copyOf(readings);
  }

  /** How many levels are fitted to tables of widths, over all components. */
  int levels() {
    return widths.values().stream()
        .mapToInt(table -> 1 + table.lines().stream().mapToInt(LineWidth::j).max().orElse(0))
        .sum();
  }

  private void add(String component, Readings ofFile) {
    readings.addAll(ofFile.list());
    notices.addAll(ofFile.notices(component));
  }

  private static Readings format(InputFile file, String format) {
    return new Readings(file).add(Readings.Aspect.FORMAT, format);
  }
}
