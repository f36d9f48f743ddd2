package org.h2arc.builder.width;

import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.Overview;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/**
 * A line to measure.
 *
 * @param expected before any segment's offset
 * @param errorKms the error that all segments together should reach; infinite if unknown
 * @param worstErrorKms beyond this error a width says next to nothing, and is far from Gaussian
 */
record LineToMeasure(
    String component,
    Transition transition,
    ExpectedLine expected,
    double errorKms,
    double worstErrorKms) {
  /**
   * A line is worth measuring if a black core would show at three sigma. The first pass's estimate
   * of that core's width is used only if the search found the cloud.
   */
  static LineToMeasure of(
      String component, RoughCloud.H2Line line, Overview overview, boolean found) {
    ExpectedLine expected = line.expected();
    double sigmaKms = expected.sigmaKms(overview.resolutionKms());
    double halfWindowKms = LineWindow.SIGMAS * sigmaKms;
    return new LineToMeasure(
        component,
        line.transition(),
        expected,
        2 * halfWindowKms * overview.depth(expected.position(), halfWindowKms).error(),
        Math.max(overview.elementKms(), found ? Normal.FWHM_PER_SIGMA * sigmaKms : 0) / 3);
  }

  boolean tooNoisy(Width width) {
    // The measured error alone would favour dips, where a photon-counting error is small.
    double measuredKms =
        width.errorMilliAngstrom() / Positions.milliAngstromPerKms(transition.wavelengthA());
    return Math.max(measuredKms, Double.isFinite(errorKms) ? errorKms : 0) > worstErrorKms;
  }
}
