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
 * @param worstErrorKms beyond this error a width says next to nothing, and is far from Gaussian
 */
record Target(
    String component,
    Transition transition,
    ExpectedLine expected,
    double errorKms,
    double worstErrorKms) {
  /**
   * A line is worth measuring if it would be plain were its core black: at three sigma in a cloud
   * that the search found, and otherwise at the four that a new cloud needs, with no credit for
   * breadth.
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
        found
            ? Math.max(overview.elementKms(), ExpectedLine.FWHM_PER_SIGMA * sigmaKms) / 3
            : overview.elementKms() / 4);
  }

  boolean tooNoisy(Width width) {
    return width.errorMilliAngstrom()
        > worstErrorKms * Positions.milliAngstromPerKms(transition.wavelengthA());
  }
}
