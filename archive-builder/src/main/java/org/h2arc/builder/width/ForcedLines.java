package org.h2arc.builder.width;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.recipe.SelectionSettings.ForcedLine;

/** The recipe's rulings on single lines. */
record ForcedLines(List<ForcedLine> rulings) {
  /** The most specific that applies: one that names the segment, then the component. */
  Optional<ForcedLine> on(Target target, String segment) {
    return rulings.isEmpty()
        ? Optional.empty()
        : rulings.stream()
            .filter(ruling -> applies(ruling, target))
            .filter(ruling -> ruling.segment() == null || ruling.segment().equals(segment))
            .max(
                Comparator.comparing((ForcedLine ruling) -> ruling.segment() != null)
                    .thenComparing(ruling -> ruling.component() != null));
  }

  /** Whether the line is forced in, in any segment. */
  boolean keep(Target target) {
    return rulings.stream().anyMatch(ruling -> ruling.use() && applies(ruling, target));
  }

  private static boolean applies(ForcedLine ruling, Target target) {
    return ruling.line().equals(target.transition().name())
        && (ruling.component() == null || ruling.component().equals(target.component()));
  }
}
