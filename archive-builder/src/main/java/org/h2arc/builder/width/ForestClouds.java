package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.forest.PatternMatcher;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.forest.TypicalCloud;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.Interval;

/** Which of the clouds in a forest are real. Each is tested with the stronger ones taken out. */
final class ForestClouds {
  /** The velocity is given, so less is needed than in a search. */
  private static final double LEAST_SIGMA = Math.sqrt(Confirmation.PROOF);

  /** A cloud, the typical one that suits it best, and the test of that match. */
  record Tested(Placed place, Match match, DetectionTest test) {}

  private final Map<String, Tested> byName = new LinkedHashMap<>();
  private final PatternMatcher matcher;
  private final double sameKms;

  /**
   * @param sameKms clouds this close share their lines, and so their test
   */
  ForestClouds(PatternMatcher first, List<Placed> places, double sameKms) {
    matcher =
        first.allowingFor(
            places.stream()
                .map(place -> first.best(place.velocityKms(), TypicalCloud::damped))
                .max(Comparator.comparingDouble(Match::logRatio))
                .orElseThrow());
    this.sameKms = sameKms;
    List<Placed> strongestFirst = new ArrayList<>(places);
    strongestFirst.sort(
        Comparator.comparingDouble(place -> -matcher.best(place.velocityKms()).logRatio()));
    for (Placed place : strongestFirst) {
      PatternMatcher remaining = without(othersThan(place));
      Match match = remaining.best(place.velocityKms());
      byName.put(place.name(), new Tested(place, match, remaining.test(match, LEAST_SIGMA)));
    }
  }

  Tested get(String name) {
    return Objects.requireNonNull(byName.get(name));
  }

  /** The clouds that passed, but for this one and those that cannot be told from it. */
  List<Match> othersThan(Placed place) {
    return real().stream().filter(other -> apart(other, place)).toList();
  }

  List<Match> real() {
    return byName.values().stream().filter(each -> each.test.passed()).map(Tested::match).toList();
  }

  /** What the clouds let through a window: all that are favoured, whether they passed or not. */
  ToDoubleFunction<Interval> transmission() {
    List<Match> favoured = new ArrayList<>();
    for (Tested cloud : byName.values()) {
      if (cloud.match.logRatio() > 0
          && favoured.stream().allMatch(other -> apart(other, cloud.place))) {
        favoured.add(cloud.match);
      }
    }
    return matcher.transmission(favoured);
  }

  private boolean apart(Match other, Placed place) {
    return Math.abs(other.velocityKms() - place.velocityKms()) > sameKms;
  }

  PatternMatcher without(List<Match> matches) {
    PatternMatcher remaining = matcher;
    for (Match match : matches) {
      remaining = remaining.without(match);
    }
    return remaining;
  }
}
