package org.h2arc.builder.spectrum;

import java.util.List;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.SelectionSettings.Region;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/**
 * Warnings for valid settings that do nothing to these spectra, which their author would not
 * expect.
 */
final class IdleSettings {
  private IdleSettings() {}

  static List<Notice> of(Recipe recipe, Observation observation) {
    Remarks remarks = new Remarks();
    warnOutside("mask", recipe.selection().masks(), observation, remarks);
    warnOutside("unmask", recipe.selection().unmasks(), observation, remarks);
    if (recipe.spectra().lineSpread() != null && recipe.method() != Method.PROFILE) {
      remarks.add(
          NoticeCode.IDLE_SETTING,
          "line_spread is used only by method = \"profile\", so it has no effect.");
    }
    return remarks.notices();
  }

  private static void warnOutside(
      String key, List<Region> regions, Observation observation, Remarks remarks) {
    for (Region region : regions) {
      if (observation.segments().stream().noneMatch(segment -> reaches(region, segment))) {

        remarks.add(
            NoticeCode.IDLE_SETTING,
            "The [["
                + key
                + "]] from "
                + RangeText.shortest(region.wavelengthA())
                + " lies outside "
                + (region.segment() == null ? "the spectra" : region.segment())
                + ", so it has no effect. Give observed wavelengths in Angstrom.");
      }
    }
  }

  private static boolean reaches(Region region, Segment segment) {
    if (region.segment() != null && !region.segment().equals(segment.name())) {
      return false;
    }
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    return region
        .wavelengthA()
        .overlaps(new Interval(wavelengthA[0], wavelengthA[wavelengthA.length - 1]));
  }
}
