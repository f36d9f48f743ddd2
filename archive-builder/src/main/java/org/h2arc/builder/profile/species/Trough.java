package org.h2arc.builder.profile.species;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.Weighting;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Transition;

/**
 * The light around one Lyman line, with every other fitted line divided out, in even blocks. All
 * segments see the same star, so they are added before anything is asked of its continuum.
 *
 * @param block each block's place on an even scale, in order; those with no data are left out
 * @param velocityKms of the gas whose line would be centred on each block
 * @param flux in units of the light outside the trough, roughly
 * @param blurKms the standard deviation of the line spread and the block together
 */
record Trough(
    Transition line,
    int[] block,
    double[] velocityKms,
    double[] flux,
    double[] variance,
    double blurKms) {
  /** Narrow beside any damping wing that lies outside the core's mask. */
  static final double BLOCK_KMS = 60;

  /** Under this transmission, a bin says more of the fitted lines than of the light behind them. */
  private static final double CLEAR = 0.5;

  /** A far wing alone cannot be told from the continuum, so there must be data this near. */
  private static final double NEAR_KMS = 1000;

  private static final int FEWEST_BLOCKS = 20;

  /**
   * Lyman beta's wings are a fifth as wide as alpha's, but the continuum must be learnt beside
   * them.
   */
  private static final double LEAST_REACH_KMS = 4000;

  /** A wing that lets this much through is too straight for blurring to matter. */
  private static final double NEARLY_CLEAR = 0.8;

  private static final double FWHM_PER_SIGMA = 2.3548;

  /** Weighted sums over the bins of each block. */
  private record Sums(double[] weight, double[] flux, double[] velocityKms) {
    Sums(int blocks) {
      this(new double[blocks], new double[blocks], new double[blocks]);
    }

    /** Adds another segment's, scaled to agree where both have data. */
    void add(Sums other) {
      double own = 0;
      double theirs = 0;
      for (int i = 0; i < weight.length; i++) {
        if (weight[i] > 0 && other.weight[i] > 0) {
          own += flux[i] / weight[i];
          theirs += other.flux[i] / other.weight[i];
        }
      }
      double scale = own > 0 && theirs > 0 ? own / theirs : 1;
      Vectors.add(weight, 1 / (scale * scale), other.weight);
      Vectors.add(flux, 1 / scale, other.flux);
      Vectors.add(velocityKms, 1 / (scale * scale), other.velocityKms);
    }
  }

  /** Empty if the spectra hold too little of it. */
  static Optional<Trough> of(JointFit fit, Transition line, double centreKms, double reachKms) {
    Problem problem = fit.problem();
    Interval rangeKms = Positions.around(centreKms, Math.max(LEAST_REACH_KMS, reachKms));
    Sums all = new Sums((int) (rangeKms.length() / BLOCK_KMS));
    double fwhmKms = 0;
    for (Knots segment : problem.knots()) {
      Sums sums = new Sums(all.weight.length);
      for (int w : segment.windowIndices().toArray()) {
        if (addWindow(sums, fit, w, line, rangeKms)) {
          fwhmKms = Math.max(fwhmKms, fit.parameters().fwhmKms(w));
        }
      }
      all.add(sums);
    }
    int[] blocks = IntStream.range(0, all.weight.length).filter(i -> all.weight[i] > 0).toArray();
    double[] velocityKms =
        Arrays.stream(blocks).mapToDouble(i -> all.velocityKms[i] / all.weight[i]).toArray();
    if (blocks.length < FEWEST_BLOCKS || !isNear(problem, line, centreKms)) {
      return Optional.empty();
    }
    double unit =
        Quantiles.of(
            Arrays.stream(blocks).mapToDouble(i -> all.flux[i] / all.weight[i]).toArray(), 0.7);
    if (unit <= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Trough(
            line,
            blocks,
            velocityKms,
            Arrays.stream(blocks).mapToDouble(i -> all.flux[i] / all.weight[i] / unit).toArray(),
            Arrays.stream(blocks).mapToDouble(i -> 1 / (all.weight[i] * unit * unit)).toArray(),
            FastMath.hypot(fwhmKms / FWHM_PER_SIGMA, BLOCK_KMS / Math.sqrt(12))));
  }

  /** A black core may have been left out of the windows, as a stretch with no continuum. */
  private static boolean isNear(Problem problem, Transition line, double centreKms) {
    Interval nearKms =
        Positions.around(
            Positions.of(problem.observation().observedA(line.wavelengthA(), centreKms)), NEAR_KMS);
    return Stream.concat(
            problem.windows().stream().map(Window::wavelengthA),
            problem.dark().stream().map(Mask::wavelengthA))
        .anyMatch(rangeA -> Positions.of(rangeA).overlaps(nearKms));
  }

  /** Says whether the window had anything to add. */
  private static boolean addWindow(
      Sums sums, JointFit fit, int w, Transition line, Interval rangeKms) {
    Window window = fit.problem().windows().get(w);
    SpectrumModel.Part part = fit.model().part(w);
    List<Mask> known =
        part.weighting().masks().stream()
            .filter(mask -> mask.kind() != Mask.Kind.UNEXPLAINED || isEmission(mask, window, part))
            .toList();
    double[] others =
        part.blur()
            .transmit(
                fit.model()
                    .cellsWithout(
                        a -> OtherAbsorbers.isWings(fit.problem().absorbers().get(a)), w));
    // The errors as given: the backlight learns any excess, and knows that a black core has less.
    double[] weights = Weighting.of(window, known, 1).weight();
    Samples bins = window.bins();
    boolean added = false;
    for (int i = 0; i < bins.count(); i++) {
      double observedA = Positions.wavelengthA(bins.centreKms()[i] - fit.parameters().offsetKms(w));
      double velocityKms = fit.problem().observation().velocityKms(line.wavelengthA(), observedA);
      int block = (int) Math.floor((velocityKms - rangeKms.min()) / BLOCK_KMS);

      double clear = others[i];
      if (block >= 0 && block < sums.weight.length && weights[i] > 0 && clear > CLEAR) {
        double weight = FastMath.pow(weights[i] * clear / window.fluxUnit(), 2);
        sums.weight[block] += weight;
        sums.flux[block] += weight * bins.flux()[i] * window.fluxUnit() / clear;
        sums.velocityKms[block] += weight * velocityKms;
        added = true;
      }
    }
    return added;
  }

  /**
   * Whether an unexplained mask hides a spike, or the skirt of an airglow line. Any other is
   * lifted, since what the fit could not explain may be the wing itself.
   */
  private static boolean isEmission(Mask mask, Window window, SpectrumModel.Part part) {
    Interval rangeKms = Positions.of(mask.wavelengthA());
    boolean adjoinsAirglow =
        part.weighting().masks().stream()
            .anyMatch(
                other ->
                    other.kind() == Mask.Kind.AIRGLOW
                        && Positions.of(other.wavelengthA())
                            .overlaps(
                                Positions.around(
                                    rangeKms.centre(), rangeKms.length() / 2 + BLOCK_KMS)));
    return (adjoinsAirglow || rangeKms.length() < BLOCK_KMS)
        && window
                .bins()
                .within(rangeKms)
                .mapToDouble(i -> part.continuum().residual()[i])
                .reduce(0, Double::sum)
            > 0;
  }

  /** Far from the centre, the optical depth is this times the column over the squared velocity. */
  static double wingStrength(Transition line) {
    return Voigt.centralDepth(1, line.f(), line.wavelengthA(), 1)
        * Voigt.damping(line.gammaPerS(), line.wavelengthA(), 1)
        / Math.sqrt(Math.PI);
  }

  /** The share of each block's light that some clouds' damping wings let through. */
  double[] transmission(double[] columnsCm2, double[] cloudsKms) {
    double strength = wingStrength(line);
    double[] passed = new double[flux.length];
    // Gauss and Hermite's rule of three points does the blurring.
    double sideKms = Math.sqrt(3) * blurKms;
    for (int i = 0; i < passed.length; i++) {
      passed[i] = passedAt(velocityKms[i], strength, columnsCm2, cloudsKms);
      if (passed[i] < NEARLY_CLEAR) {
        double sides =
            passedAt(velocityKms[i] - sideKms, strength, columnsCm2, cloudsKms)
                + passedAt(velocityKms[i] + sideKms, strength, columnsCm2, cloudsKms);
        passed[i] = (4 * passed[i] + sides) / 6;
      }
    }
    return passed;
  }

  private static double passedAt(
      double atKms, double strength, double[] columnsCm2, double[] cloudsKms) {
    double depth = 0;
    for (int cloud = 0; cloud < columnsCm2.length; cloud++) {
      double apartKms = atKms - cloudsKms[cloud];
      depth += strength * columnsCm2[cloud] / (apartKms * apartKms + 1);
    }
    return FastMath.exp(-depth);
  }
}
