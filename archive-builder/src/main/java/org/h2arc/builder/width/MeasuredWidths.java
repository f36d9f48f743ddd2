package org.h2arc.builder.width;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Spectroscopy;

/**
 * What the spectral stages of the widths method give.
 *
 * @param byComponent in the recipe's order: every line of the levels fitted that falls in the data
 */
public record MeasuredWidths(
    Spectroscopy spectroscopy, Map<String, List<LineWidth>> byComponent, List<Notice> notices) {
  public MeasuredWidths {
    byComponent = Collections.unmodifiableMap(new LinkedHashMap<>(byComponent));
    notices = List.copyOf(notices);
  }
}
