package org.h2arc.builder.width;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/**
 * A line to measure.
 *
 * @param expected before any segment's offset
 * @param errorKms the error that all segments together should reach; infinite if unknown
 * @param blackKms the width of a line that is black across one resolution element
 */
record Target(
    String component,
    Transition transition,
    ExpectedLine expected,
    double errorKms,
    double blackKms) {
  /** Such a width says next to nothing, and its error is far from Gaussian. */
  boolean tooNoisy(Width width) {
    return 3 * width.errorMilliAngstrom()
        > blackKms * Positions.milliAngstromPerKms(transition.wavelengthA());
  }
}
