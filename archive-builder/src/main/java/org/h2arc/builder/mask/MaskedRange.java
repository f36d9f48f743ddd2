package org.h2arc.builder.mask;

import java.util.List;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/**
 * Positions that are not continuum.
 *
 * @param spoilt whether they are unfit even for measuring a line
 */
public record MaskedRange(Interval positions, Mask.Kind kind, String label, boolean spoilt) {
  /** What is left when a mask is lifted from some positions. */
  List<MaskedRange> minus(Interval lifted) {
    if (!positions.overlaps(lifted)) {
      return List.of(this);
    }
    return List.of(
            new Interval(positions.min(), lifted.min()),
            new Interval(lifted.max(), positions.max()))
        .stream()
        .filter(part -> part.length() > 0)
        .map(part -> new MaskedRange(part, kind, label, spoilt))
        .toList();
  }
}
