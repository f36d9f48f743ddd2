package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.model.VelocitySearch.Peak;

/** Pairs the recipe's components with the clouds that the search found. */
final class Matches {
  /** A peak within this many resolution elements of a component is that component. */
  static final double SAME = 1.1;

  /**
   * A peak within this many resolution elements of two components may be their blend, so neither is
   * centred on it.
   */
  private static final double SHARED = 1.7;

  private final List<Placed> listed;
  private final List<Peak> peaks;
  private final double elementKms;

  Matches(Recipe recipe, List<Peak> peaks, double elementKms) {
    listed =
        recipe.components().stream()
            .filter(component -> component.velocityKms() != null)
            .map(component -> new Placed(component.name(), requireNonNull(component.velocityKms())))
            .toList();
    this.peaks = peaks.stream().filter(Peak::accepted).toList();
    this.elementKms = elementKms;
  }

  /**
   * The recipe's components, on their peaks or as given, and then the clouds that it leaves out.
   */
  List<Placed> everyCloud(boolean centred) {
    Stream<Placed> leftOut =
        unlisted().stream()
            .map(
                peak ->
                    new Placed(
                        "cloud at " + H2Search.describe(peak.velocityKms()), peak.velocityKms()));
    return Stream.concat((centred ? centred() : listed).stream(), leftOut).toList();
  }

  int listedCount() {
    return listed.size();
  }

  List<Peak> unlisted() {
    List<Peak> taken = listed.stream().flatMap(each -> peakOf(each).stream()).toList();
    return peaks.stream().filter(peak -> !taken.contains(peak)).toList();
  }

  /** The names of the components that have a peak. */
  List<String> found() {
    return listed.stream()
        .filter(component -> peakOf(component).isPresent())
        .map(Placed::name)
        .toList();
  }

  /** Each component at its own peak, which all of its lines together place, if it has one. */
  private List<Placed> centred() {
    return listed.stream()
        .map(each -> new Placed(each.name(), each.velocityKms() + offsetKms(each).orElse(0.0)))
        .toList();
  }

  /** The other components that are too close to this one for any width to tell them apart. */
  List<String> unresolvedFrom(String name) {
    Placed own = listed.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return listed.stream()
        .filter(other -> !other.name().equals(name))
        .filter(other -> Math.abs(other.velocityKms() - own.velocityKms()) <= SAME * elementKms)
        .filter(other -> !haveSeparatePeaks(own, other))
        .map(Placed::name)
        .toList();
  }

  /** The mean velocity of the peaks, less those of their components. */
  double meanOffsetKms() {
    List<Double> offsets = listed.stream().flatMap(each -> offsetKms(each).stream()).toList();
    return offsets.stream().reduce(0.0, Double::sum) / Math.max(1, offsets.size());
  }

  private boolean haveSeparatePeaks(Placed one, Placed other) {
    return Stream.of(one, other).flatMap(each -> peakOf(each).stream()).distinct().count() == 2;
  }

  private Optional<Peak> peakOf(Placed component) {
    return peaks.stream()
        .filter(peak -> near(peak, component, SAME))
        .min(Comparator.comparingDouble(p -> Math.abs(p.velocityKms() - component.velocityKms())));
  }

  private Optional<Double> offsetKms(Placed component) {
    return peaks.stream()
        .filter(peak -> near(peak, component, SAME) && componentsNear(peak, SHARED) == 1)
        .map(peak -> peak.velocityKms() - component.velocityKms())
        .min(Comparator.comparingDouble(Math::abs));
  }

  private long componentsNear(Peak peak, double elements) {
    return listed.stream().filter(component -> near(peak, component, elements)).count();
  }

  private boolean near(Peak peak, Placed component, double elements) {
    return Math.abs(peak.velocityKms() - component.velocityKms()) <= elements * elementKms;
  }
}
