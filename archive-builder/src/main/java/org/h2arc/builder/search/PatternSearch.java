package org.h2arc.builder.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.forest.NormalisedSpectrum;
import org.h2arc.builder.forest.PatternMatcher;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.forest.TypicalCloud;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clouds that narrow lines do not give away: those whose lines are damped, or no narrower
 * than a forest's. It slides whole clouds along the spectrum, wings and all.
 */
@API(status = API.Status.INTERNAL)
public final class PatternSearch {
  private static final String DAMPED = "matches the whole pattern of a damped cloud";
  private static final String UNDAMPED = "matches the whole pattern of a cloud";

  /** A match this near to a cloud is that cloud, or another part of the same absorber. */
  private static final double SAME_ELEMENTS = 3;

  /** The lines of a level with log N = 19 are still about a tenth deep this far out. */
  private static final double WINGS_KMS = 150;

  private final FirstPass firstPass;
  private @Nullable PatternMatcher matcher;

  /** Nothing is computed until it is needed. */
  public PatternSearch(FirstPass firstPass) {
    this.firstPass = firstPass;
  }

  /** Whether a peak comes from this search, and not from that for narrow lines. */
  public static boolean gave(Peak peak) {
    return isDamped(peak) || peak.reason().equals(UNDAMPED);
  }

  public static boolean isDamped(Peak peak) {
    return peak.reason().equals(DAMPED);
  }

  /** The typical cloud that suits a velocity best. */
  public Match at(double velocityKms) {
    return matcher().best(velocityKms);
  }

  public Match dampedAt(double velocityKms) {
    return matcher().best(velocityKms, TypicalCloud::damped);
  }

  /** The damped cloud that suits the spectrum best, however poorly. */
  public Match bestDamped() {
    return best(matcher(), TypicalCloud::damped);
  }

  /** The search for narrow lines, with the clouds that it missed. */
  VelocitySearch extend(VelocitySearch narrow) {
    List<Peak> peaks = new ArrayList<>(narrow.peaks());
    List<Match> taken = new ArrayList<>();
    PatternMatcher remaining = matcher();
    for (int cloud = 0; cloud < H2Search.MAX_CLOUDS; cloud++) {
      Match match = best(remaining, any -> true);
      if (match.significance() < H2Search.THRESHOLD_SIGMA) {
        break;
      }
      if (peaks.stream().noneMatch(peak -> peak.accepted() && near(peak, match))
          && taken.stream().noneMatch(earlier -> isInWings(match, earlier))) {
        if (!remaining.test(match, H2Search.THRESHOLD_SIGMA).passed()) {
          break;
        }
        peaks.removeIf(peak -> near(peak, match));
        peaks.add(
            new Peak(
                match.velocityKms(),
                VelocityCurve.tenths(match.significance()),
                true,
                match.cloud().damped() ? DAMPED : UNDAMPED));
      }
      taken.add(match);
      remaining = remaining.without(match);
    }
    if (peaks.stream().noneMatch(PatternSearch::gave)) {
      return narrow;
    }
    peaks.sort(Comparator.comparingDouble(Peak::velocityKms));
    double[] curve = narrow.significance().toDoubles();
    Arrays.setAll(curve, k -> Math.max(curve[k], at(narrow.velocityKms().at(k)).significance()));
    return new VelocitySearch(narrow.velocityKms(), NumericArray.float32(curve), peaks);
  }

  /** A damped cloud may be far broader than its best match, which need not even be damped. */
  private boolean isInWings(Match match, Match earlier) {
    return Math.abs(match.velocityKms() - earlier.velocityKms()) < WINGS_KMS
        && dampedAt(earlier.velocityKms()).significance() >= H2Search.THRESHOLD_SIGMA;
  }

  private boolean near(Peak peak, Match match) {
    return Math.abs(peak.velocityKms() - match.velocityKms())
        < SAME_ELEMENTS * firstPass.overview().elementKms();
  }

  /** At the mean velocity of the highest peak, weighted by likelihood. */
  private static Match best(PatternMatcher matcher, Predicate<TypicalCloud> among) {
    double step = matcher.stepKms();
    double range = step * Math.ceil(H2Search.RANGE_KMS / step);
    List<Match> matches =
        Arrays.stream(Axis.spanning(-range, range, step).values())
            .mapToObj(velocity -> matcher.best(velocity, among))
            .toList();
    Match top = matches.stream().max(Comparator.comparingDouble(Match::logRatio)).orElseThrow();
    double weight = 0;
    double moment = 0;
    for (Match match : matches) {
      if (Math.abs(match.velocityKms() - top.velocityKms()) < 4.5 * step) {
        double likelihood = StrictMath.exp(match.logRatio() - top.logRatio());
        weight += likelihood;
        moment += likelihood * match.velocityKms();
      }
    }
    return new Match(VelocityCurve.tenths(moment / weight), top.cloud(), top.logRatio());
  }

  private PatternMatcher matcher() {
    if (matcher == null) {
      Interval velocitiesKms = new Interval(-H2Search.RANGE_KMS, H2Search.RANGE_KMS);
      matcher =
          new PatternMatcher(
              new NormalisedSpectrum(firstPass, SelectionSettings.AUTOMATIC, velocitiesKms));
      matcher = matcher.allowingFor(best(matcher, TypicalCloud::damped));
    }
    return matcher;
  }
}
