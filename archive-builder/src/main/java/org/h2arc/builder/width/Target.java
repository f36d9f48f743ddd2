package org.h2arc.builder.width;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.Overview;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/**
 * A line to measure.
 *
 * @param expected before any segment's offset
 * @param errorKms the error that all segments together should reach; infinite if unknown
 * @param blackKms the width that it would have if it were black across its core
 */
record Target(
    String component,
    Transition transition,
    ExpectedLine expected,
    double errorKms,
    double blackKms) {
  /**
   * The breadth that the first pass gives a cloud's lines is believed only if the search found it.
   */
  static Target of(String component, RoughCloud.H2Line line, Overview overview, boolean found) {
    ExpectedLine expected = line.expected();
    double sigmaKms = expected.sigmaKms(overview.resolutionKms());
    double halfWindowKms = Window.SIGMAS * sigmaKms;
    return new Target(
        component,
        line.transition(),
        expected,
        2 * halfWindowKms * overview.depth(expected.position(), halfWindowKms).error(),
        Math.max(overview.elementKms(), found ? ExpectedLine.FWHM_PER_SIGMA * sigmaKms : 0));
  }

  /** Such a width says next to nothing, and its error is far from Gaussian. */
  boolean tooNoisy(Width width) {
    return 3 * width.errorMilliAngstrom()
        > blackKms * Positions.milliAngstromPerKms(transition.wavelengthA());
  }
}
