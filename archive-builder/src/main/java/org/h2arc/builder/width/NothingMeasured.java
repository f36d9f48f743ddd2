package org.h2arc.builder.width;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.h2arc.builder.RangeText;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineWidth;

/** Explains why a sightline has no line to go on. */
final class NothingMeasured {
  /** Where faint lines outnumber usable ones by this much, those few passed by luck. */
  private static final int FAINT_PER_USABLE = 10;

  private NothingMeasured() {}

  static boolean lacksContinuum(List<LineWidth> lines) {
    return lines.stream().filter(line -> line.reason().startsWith(Obstacles.TOO_FAINT)).count()
        > FAINT_PER_USABLE * lines.stream().filter(LineWidth::used).count();
  }

  static H2arcException outside(Interval dataA, Interval linesA) {
    return new H2arcException(
        "No line of H2 falls in the spectra: they span "
            + span(dataA)
            + ", and the lines "
            + span(linesA)
            + ". Check the velocities, the redshift and the unit of the wavelengths.");
  }

  static H2arcException allRejected(List<LineWidth> lines) {
    Map.Entry<String, Long> commonest =
        lines.stream()
            .collect(
                Collectors.groupingBy(
                    line -> kind(line.reason()), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Comparator.comparing(Map.Entry::getValue))
            .orElseThrow();
    return new H2arcException(
        (lines.stream().anyMatch(LineWidth::used) ? "Too few" : "None")
            + " of the "
            + lines.size()
            + " lines of H2 in the spectra can be measured; the commonest cause ("
            + commonest.getValue()
            + " lines) is \""
            + commonest.getKey()
            + "\". "
            + wayOut(commonest.getKey()));
  }

  /** The reason without the name of the particular line that it blames. */
  private static String kind(String reason) {
    return reason
        .replaceFirst("^blended with .*", "blended with another line")
        .replaceFirst("^lies in the damped line .*", "lies in a damped line")
        .replaceFirst(": .*", "");
  }

  private static String wayOut(String kind) {
    if (kind.contains("recipe")) {
      return "Remove a [[mask]] or a [[line]].";
    }
    if (kind.contains("blend") || kind.contains("damped")) {
      return "Set method = \"profile\", which fits blended and damped lines.";
    }
    return "Check the flux and error columns; the method needs a continuum to absorb.";
  }

  private static String span(Interval wavelengthA) {
    return RangeText.fixed(wavelengthA, 1) + " A";
  }
}
