package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Transition;

/**
 * Matches whole clouds, from thin to heavily damped, against a spectrum. A match's statistic is the
 * log likelihood ratio of that cloud and foreign lines to foreign lines alone.
 */
public final class PatternMatcher {
  /** A real cloud lies between the typical ones. */
  private static final double MODEL_ERROR = 0.1;

  /** Where a known cloud is this deep, no other can take the credit for absorption. */
  private static final double CLAIMED_DEPTH = 0.08;

  /** What must be left of a whole cloud without its costliest line. */
  private static final double NEEDED_WITHOUT_LINE_SIGMA = 3;

  /** A search accepts a cloud from here on. */
  private static final double PLAIN_SIGMA = 5;

  /** The typical cloud that suits a velocity best. */
  public record Match(double velocityKms, TypicalCloud cloud, double logRatio) {
    public double significance() {
      return Trials.significance(logRatio);
    }
  }

  private final NormalisedSpectrum spectrum;
  private final FirstPass firstPass;
  private final Axis centres;
  private final WindowLikelihood[] windows;
  private final List<Pattern> patterns;
  private final boolean[] claimed;

  public PatternMatcher(NormalisedSpectrum spectrum) {
    this(spectrum, window -> 1);
  }

  private PatternMatcher(NormalisedSpectrum spectrum, ToDoubleFunction<Interval> knownH2) {
    this.spectrum = spectrum;
    firstPass = spectrum.firstPass();
    Windows all = new Windows(spectrum, firstPass.overview().elementKms(), MODEL_ERROR, knownH2);
    centres = all.centres();
    windows = all.all();
    claimed = new boolean[windows.length];
    Axis rest = new Axis(centres.min() - firstPass.shiftKms(0), centres.step(), centres.count());
    double[] response = response(new Aperture(0, all.lengthKms(), spectrum.blurSigmaKms()));
    double[] correlation = all.correlation();
    patterns =
        TypicalCloud.all().parallelStream()
            .map(cloud -> new Pattern(cloud, firstPass.lines(), rest, response, correlation))
            .toList();
  }

  private PatternMatcher(PatternMatcher source, boolean[] claimed) {
    spectrum = source.spectrum;
    firstPass = source.firstPass;
    centres = source.centres;
    windows = source.windows;
    patterns = source.patterns;
    this.claimed = claimed;
  }

  private double[] response(Aperture aperture) {
    double[] response = new double[(int) (aperture.reachKms() / centres.step()) + 1];
    Arrays.setAll(response, lag -> aperture.response(lag * centres.step()));
    double sum = 2 * Arrays.stream(response).reduce(0, Double::sum) - response[0];
    return Arrays.stream(response).map(each -> each / sum).toArray();
  }

  /** The finest step in velocity that changes a match. */
  public double stepKms() {
    return centres.step();
  }

  public Match best(double velocityKms) {
    return best(velocityKms, cloud -> true);
  }

  /** Among some of the typical clouds, of which there must be one. */
  public Match best(double velocityKms, Predicate<TypicalCloud> among) {
    int shift = shift(velocityKms);
    Match best = new Match(velocityKms, patterns.get(0).cloud, Double.NEGATIVE_INFINITY);
    for (Pattern pattern : patterns) {
      if (among.test(pattern.cloud)) {
        double sum = 0;
        for (int k = 0; k < pattern.probes.length; k++) {
          sum += logRatio(pattern, k, shift);
        }
        best = sum > best.logRatio ? new Match(velocityKms, pattern.cloud, sum) : best;
      }
    }
    return best;
  }

  /** For further clouds. The windows that this one darkens can then only count against them. */
  public PatternMatcher without(Match match) {
    IntToDoubleFunction transmission = transmission(match);
    boolean[] more = claimed.clone();
    for (int i = 0; i < more.length; i++) {
      more[i] = more[i] || transmission.applyAsDouble(i) < 1 - CLAIMED_DEPTH;
    }
    return new PatternMatcher(this, more);
  }

  /**
   * Damped lines can fill so much of a spectrum that they pass for its forest, and explain
   * themselves away. So if such a cloud is favoured but not yet plain, the foreign lines are learnt
   * anew behind it.
   */
  public PatternMatcher allowingFor(Match damped) {
    return damped.logRatio > 0 && damped.significance() < PLAIN_SIGMA
        ? new PatternMatcher(spectrum, transmission(List.of(damped)))
        : this;
  }

  /** What some clouds let through a window that is one resolution element long, or longer. */
  public ToDoubleFunction<Interval> transmission(List<Match> matches) {
    List<IntToDoubleFunction> clouds = matches.stream().map(this::transmission).toList();
    double insetKms = firstPass.overview().elementKms() / 2;
    return window -> {
      int first = centres.nearest(window.min() + insetKms);
      int last = Math.max(first, centres.nearest(window.max() - insetKms));
      double sum = 0;
      for (int i = first; i <= last; i++) {
        double product = 1;
        for (IntToDoubleFunction cloud : clouds) {
          product *= cloud.applyAsDouble(i);
        }
        sum += product;
      }
      return sum / (last - first + 1);
    };
  }

  private IntToDoubleFunction transmission(Match match) {
    double[] atRest =
        patterns.stream()
            .filter(each -> each.cloud.equals(match.cloud))
            .findFirst()
            .orElseThrow()
            .transmission;
    int shift = shift(match.velocityKms);
    return i -> i >= shift && i - shift < atRest.length ? atRest[i - shift] : 1;
  }

  /** Whether a cloud that was taken out darkens the window about a position. */
  public boolean isClaimed(double position) {
    return claimed[centres.nearest(position)];
  }

  /** A cloud must beat every trial at other velocities, and reach {@code leastSigma}. */
  public DetectionTest test(Match match, double leastSigma) {
    List<String> lines = firstPass.lines().h2().stream().map(Transition::name).toList();
    int shift = shift(match.velocityKms);
    List<double[]> byLine =
        patterns.stream().map(pattern -> byLine(pattern, shift, lines.size())).toList();
    PatternMatcher others = match.logRatio > 0 ? without(match) : this;
    return new DetectionTest(
        null,
        match.significance(),
        Trials.lineLoss(byLine, lines, NEEDED_WITHOUT_LINE_SIGMA),
        Trials.elsewhere(
            offset -> others.best(match.velocityKms + offset).logRatio,
            firstPass.overview().elementKms(),
            1,
            leastSigma));
  }

  private double[] byLine(Pattern pattern, int shift, int lines) {
    double[] sums = new double[lines];
    IntStream.range(0, pattern.probes.length)
        .forEach(k -> sums[pattern.owners[k]] += logRatio(pattern, k, shift));
    return sums;
  }

  private double logRatio(Pattern pattern, int probe, int shift) {
    int rest = pattern.probes[probe];
    int at = rest + shift;
    if (at < 0 || at >= windows.length) {
      return 0;
    }
    double logRatio = windows[at].logRatio(pattern.transmission[rest]);
    return pattern.weights[probe] * (claimed[at] ? Math.min(0, logRatio) : logRatio);
  }

  private int shift(double velocityKms) {
    return (int)
        Math.round((firstPass.shiftKms(velocityKms) - firstPass.shiftKms(0)) / centres.step());
  }
}
