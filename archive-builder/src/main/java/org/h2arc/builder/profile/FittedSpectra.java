package org.h2arc.builder.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Spline;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Spectroscopy;

/** The best fit as the archive holds it: at the spectrum's own pixels, and in its flux unit. */
final class FittedSpectra {
  private final JointFit fit;
  private final int index;
  private final Window window;
  private final SpectrumModel.Part part;
  private final Spline spline;
  private final double[] continuum;

  private FittedSpectra(JointFit fit, int index) {
    this.fit = fit;
    this.index = index;
    window = fit.problem().windows().get(index);
    part = fit.model().part(index);
    spline = window.spline().at(window.pixels());
    continuum = part.continuum().meanAt(spline);
  }

  static Spectroscopy of(JointFit fit) {
    Problem problem = fit.problem();
    List<FittedSpectra> windows = problem.perWindow(w -> new FittedSpectra(fit, w));
    Linearisation.Gaussian posterior = fit.linearisation().posterior(fit.priors(), k -> false);
    List<List<LineSite>> sites = LineSite.perWindow(fit.parameters());
    return new Spectroscopy(
        Method.PROFILE,
        Stream.concat(
                problem.dark().stream(),
                windows.stream().flatMap(w -> w.part.weighting().masks().stream()))
            .toList(),
        problem.perWindow(w -> windows.get(w).calibration(posterior, sites.get(w))),
        problem.perWindow(w -> windows.get(w).continuum()),
        problem.perWindow(w -> windows.get(w).model()));
  }

  private Calibration calibration(Linearisation.Gaussian posterior, List<LineSite> sites) {
    Layout layout = fit.problem().layout();
    double[] offset =
        layout.selecting(layout.segmentOffset(window.segment()), layout.windowOffset(index));
    long lines =
        fit.priors().isFree(layout.windowOffset(index))
            ? sites.stream().filter(this::isVisible).count()
            : 0;
    return new Calibration(
        window.segmentName(),
        window.wavelengthA(),
        fit.parameters().offsetKms(index),
        Math.sqrt(posterior.gain(offset)),
        (int) lines,
        part.weighting().noiseFactor());
  }

  /** Whether the model dims an unmasked bin at the line's centre by more than its error. */
  private boolean isVisible(LineSite site) {
    return fit.parameters().absorbs(site.absorber())
        && window
            .bins()
            .within(new Interval(site.centreKms(), site.centreKms()))
            .anyMatch(
                i ->
                    part.weighting().weight()[i]
                            * part.continuum().mean()[i]
                            * (1 - part.transmission()[i])
                        > 1);
  }

  private ContinuumFit continuum() {
    double[] sigma = Arrays.stream(part.continuum().varianceAt(spline)).map(Math::sqrt).toArray();
    double bend = part.continuum().typicalBend();
    double spacingA = window.wavelengthA().centre() * spline.spacingKms() / Observation.LIGHT_KMS;
    return new ContinuumFit(
        window.segmentName(),
        window.firstPixel(),
        inFluxUnit(continuum),
        inFluxUnit(sigma),
        bend * window.fluxUnit(),
        spacingA);
  }

  private ProfileWindow model() {
    Samples pixels = window.pixels();
    double[] model = fit.parameters().blur(index, pixels).transmit(part.cells());
    double[] residual = Vectors.filled(model.length, Double.NaN);
    double chiSquare = 0;
    int used = 0;
    for (int i = 0; i < model.length; i++) {
      model[i] = continuum[i] * model[i] + fit.parameters().zeroLevel(index) * (1 - model[i]);
      if (!Double.isNaN(pixels.flux()[i])
          && part.weighting().weight()[window.bins().firstBeyond(pixels.centreKms()[i])] > 0) {
        residual[i] =
            (pixels.flux()[i] - model[i]) / (pixels.error()[i] * part.weighting().noiseFactor());
        chiSquare += residual[i] * residual[i];
        used++;
      }
    }
    return new ProfileWindow(
        window.segmentName(),
        window.firstPixel(),
        inFluxUnit(model),
        NumericArray.float32(residual),
        chiSquare,
        Math.max(0, used - continuumFreedom()),
        lineSpread());
  }

  private ProfileWindow.Spread lineSpread() {
    Parameters best = fit.parameters();
    return new ProfileWindow.Spread(
        window.kernel().source(),
        best.fwhmKms(index),
        best.haloShare(),
        best.spread(index).widthHolding(0.9) * best.fwhmKms(index));
  }

  /** The trace of the continuum's hat matrix. */
  private double continuumFreedom() {
    double[] variance = part.continuum().varianceAt(window.spline());
    double sum = 0;
    for (int i = 0; i < variance.length; i++) {
      double gain = part.weighting().weight()[i] * part.transmission()[i];
      sum += gain * gain * variance[i];
    }
    return sum;
  }

  private NumericArray inFluxUnit(double[] values) {
    return NumericArray.float32(
        Arrays.stream(values).map(value -> value * window.fluxUnit()).toArray());
  }
}
