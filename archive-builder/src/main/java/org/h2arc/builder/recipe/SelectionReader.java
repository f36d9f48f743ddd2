package org.h2arc.builder.recipe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.recipe.SelectionSettings.ForcedLine;
import org.h2arc.builder.recipe.SelectionSettings.Region;
import org.h2arc.builder.recipe.SpectraSettings.SegmentReference;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.LineName;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code [[mask]]}, {@code [[unmask]]} and {@code [[line]]}. Each is named and sorted by what
 * it selects, so their order in the recipe changes nothing and a new one is one entry in a diff.
 */
final class SelectionReader {
  private static final String NO_REASON = "set in the recipe";

  private final LineList lines;
  private final List<ComponentSettings> components;
  private final int jMax;
  private final List<SegmentReference> segmentsNamed = new ArrayList<>();

  SelectionReader(LineList lines, List<ComponentSettings> components, int jMax) {
    this.lines = lines;
    this.components = components;
    this.jMax = jMax;
  }

  SelectionSettings read(RecipeTable recipe) {
    return new SelectionSettings(
        regions(recipe, "mask"),
        regions(recipe, "unmask"),
        recipe.tables("line", line -> name(forcedLine(line))).stream()
            .map(this::forcedLine)
            .sorted(Comparator.comparing(SelectionReader::name))
            .toList(),
        recipe.flag("scale_errors", true),
        recipe.flag("fit_offsets", true));
  }

  /** The segments that {@link #read} met, which only the spectra can confirm. */
  List<SegmentReference> segmentsNamed() {
    return segmentsNamed.stream().distinct().toList();
  }

  private List<Region> regions(RecipeTable recipe, String key) {
    return recipe.tables(key, region -> name(region(region))).stream()
        .map(this::region)
        .sorted(
            Comparator.comparingDouble((Region region) -> region.wavelengthA().min())
                .thenComparing(SelectionReader::name))
        .toList();
  }

  private Region region(RecipeTable region) {
    String example = "Give observed Angstroms, as wavelength = [1025.2, 1026.1].";
    Interval rangeA =
        region.range("wavelength").orElseThrow(() -> region.missing("wavelength", example));
    if (rangeA.length() == 0 || rangeA.min() < 0) {
      throw region.error("wavelength", "this is no range of wavelengths. " + example);
    }
    return new Region(rangeA, segment(region), region.text("reason", NO_REASON));
  }

  private ForcedLine forcedLine(RecipeTable line) {
    Transition transition =
        line.parsed("name", name -> LineName.resolve(name, lines), Transition::name)
            .orElseThrow(() -> line.missing("name", "Name the line, as name = \"L7-0 R(1)\"."));
    boolean use =
        line.flag("use")
            .orElseThrow(
                () -> line.missing("use", "Add use = false to drop it, or true to keep it."));
    String component = line.parsed("component", name -> name, name -> name).orElse(null);
    List<String> candidates =
        components.stream()
            .filter(candidate -> candidate.entry() == Cloud.Entry.SPECTRA)
            .map(ComponentSettings::name)
            .toList();
    if (candidates.isEmpty()) {
      throw line.error(
          "name",
          "[[line]] applies to spectra, and no component is fitted from spectra."
              + " To drop a line from a table of widths, put # before its row.");
    }
    if (component != null && !candidates.contains(component)) {
      throw line.error(
          "component",
          Excerpt.quoted(component)
              + " is not fitted from the spectra. Choose from "
              + Excerpt.list(candidates)
              + ".");
    }
    if (use && transition.j() > jMax) {
      throw line.error(
          "name",
          transition.name()
              + " is above the highest level fitted. Set j_max = "
              + transition.j()
              + " in [grid].");
    }
    return new ForcedLine(
        transition.name(), component, segment(line), use, line.text("reason", NO_REASON));
  }

  private @Nullable String segment(RecipeTable table) {
    String name = table.parsed("segment", SpectraSettings::segmentName, text -> text).orElse(null);
    if (name != null) {
      segmentsNamed.add(new SegmentReference(name, table.place("segment")));
    }
    return name;
  }

  private static String name(Region region) {
    Interval rangeA = region.wavelengthA();
    return Numbers.shortest(rangeA.min())
        + "-"
        + Numbers.shortest(rangeA.max())
        + qualifier(" in ", region.segment());
  }

  private static String name(ForcedLine line) {
    return line.line() + qualifier(" of ", line.component()) + qualifier(" in ", line.segment());
  }

  private static String qualifier(String preposition, @Nullable String name) {
    return name == null ? "" : preposition + name;
  }
}
