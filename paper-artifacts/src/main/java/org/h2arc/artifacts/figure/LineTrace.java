package org.h2arc.artifacts.figure;

import java.util.Comparator;
import java.util.List;
import org.h2arc.artifacts.data.ModelledPixels;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Observation;

/** The pixels of one panel of Figure 1, against velocity and in units of the local continuum. */
final class LineTrace {

  private final LineChoice.View view;
  private final Observation observation;
  private final double offsetKms;
  private final Trace trace;

  LineTrace(Subject subject, LineChoice.View view, double cloudKms, Scale velocity) {
    this.view = view;
    this.observation = subject.observation();
    double centreA = observation.observedA(view.line().wavelengthA(), cloudKms);
    this.offsetKms = subject.spectroscopy().offsetKms(view.segment().name(), centreA);
    Scale reach = velocity.widenedTo(1.05 * velocity.span());
    List<Pixel> pixels =
        ModelledPixels.of(view.segment(), subject.spectroscopy(), view.continuumFit()).stream()
            .filter(pixel -> reach.contains(velocityKms(pixel)))
            .toList();
    this.trace = Trace.relativeTo(continuumNear(pixels, centreA), pixels, this::velocityKms);
  }

  LineChoice.View view() {
    return view;
  }

  Trace trace() {
    return trace;
  }

  double velocityKms(Pixel pixel) {
    return observation.velocityKms(view.line().wavelengthA(), pixel.wavelengthA()) - offsetKms;
  }

  /** Where another line of a cloud at this velocity falls in the panel. */
  double velocityKms(double restA, double cloudKms) {
    return observation.velocityKms(
        view.line().wavelengthA(), observation.observedA(restA, cloudKms));
  }

  private static double continuumNear(List<Pixel> pixels, double wavelengthA) {
    return pixels.stream()
        .filter(pixel -> Double.isFinite(pixel.continuum()))
        .min(Comparator.comparingDouble(pixel -> Math.abs(pixel.wavelengthA() - wavelengthA)))
        .map(Pixel::continuum)
        .orElse(Double.NaN);
  }
}
