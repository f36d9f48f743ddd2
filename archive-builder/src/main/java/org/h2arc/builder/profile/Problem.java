package org.h2arc.builder.profile;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;

/**
 * What stays fixed during a fit.
 *
 * @param clouds every component with a velocity: all absorb, whether or not they are analysed
 * @param levels every level of the line list, from J = 0
 * @param dark the stretches with no continuum, which have no window
 */
record Problem(
    Observation observation,
    Recipe recipe,
    LineList lineList,
    List<ComponentSettings> clouds,
    List<LevelLines> levels,
    List<Window> windows,
    List<Mask> dark,
    LineSpread spread,
    double cellKms,
    Layout layout) {
  private static final double CELLS_PER_FWHM = 6;

  /** For a recipe with at least one component that enters from spectra. */
  static Problem of(Observation observation, Recipe recipe, LineList lineList) {
    Optional<LineSpreadTable> table =
        Optional.ofNullable(recipe.spectra().lineSpread()).map(LineSpreadTable::read);
    ToDoubleFunction<Segment> fwhmKms =
        segment -> table.map(LineSpreadTable::fwhmKms).orElse(segment.resolutionKms());
    LineSpread spread = table.map(LineSpreadTable::shape).orElse(LineSpread.GAUSSIAN);
    double cellKms =
        observation.segments().stream().mapToDouble(fwhmKms).min().orElseThrow() / CELLS_PER_FWHM;
    List<ComponentSettings> clouds =
        recipe.components().stream().filter(cloud -> cloud.velocityKms() != null).toList();
    Interval velocitiesKms = analysedVelocitiesKms(clouds);
    List<Transition> analysed =
        lineList.h2().stream().filter(line -> line.j() <= recipe.grid().jMax()).toList();
    WindowCutter cutter = new WindowCutter(observation, analysed, velocitiesKms, spread, cellKms);
    observation.segments().forEach(segment -> cutter.cut(segment, fwhmKms.applyAsDouble(segment)));
    List<Window> windows = cutter.windows();
    List<LevelLines> levels = levels(observation, lineList, windows, velocitiesKms.centre());
    int segments = windows.stream().mapToInt(Window::segment).max().orElse(-1) + 1;
    Layout layout = new Layout(clouds.size(), levels.size(), segments, windows.size());
    return new Problem(
        observation,
        recipe,
        lineList,
        clouds,
        levels,
        windows,
        cutter.dark(),
        spread,
        cellKms,
        layout);
  }

  private static Interval analysedVelocitiesKms(List<ComponentSettings> clouds) {
    double[] sorted =
        clouds.stream()
            .filter(cloud -> cloud.entry() == Cloud.Entry.SPECTRA)
            .mapToDouble(cloud -> requireNonNull(cloud.velocityKms()))
            .sorted()
            .toArray();
    return new Interval(sorted[0], sorted[sorted.length - 1]);
  }

  private static List<LevelLines> levels(
      Observation observation, LineList lineList, List<Window> windows, double velocityKms) {
    DoublePredicate covered =
        position -> windows.stream().anyMatch(w -> w.rangeKms().contains(position + velocityKms));
    return IntStream.rangeClosed(
            0, lineList.h2().stream().mapToInt(Transition::j).max().orElseThrow())
        .mapToObj(j -> lineList.h2().stream().filter(line -> line.j() == j).toList())
        .map(lines -> new LevelLines(lines, observation, covered))
        .toList();
  }

  LevelLines linesOf(int absorber) {
    return levels.get(layout.levelOf(absorber));
  }

  String cloudName(int absorber) {
    return clouds.get(layout.cloudOf(absorber)).name();
  }

  double givenVelocityKms(int cloud) {
    return requireNonNull(clouds.get(cloud).velocityKms());
  }

  IntStream analysedClouds() {
    return IntStream.range(0, clouds.size())
        .filter(cloud -> clouds.get(cloud).entry() == Cloud.Entry.SPECTRA);
  }

  /** The absorbers of a cloud that get a likelihood grid. */
  IntStream analysedAbsorbers(int cloud) {
    return IntStream.rangeClosed(0, Math.min(recipe.grid().jMax(), levels.size() - 1))
        .map(j -> layout.absorber(cloud, j));
  }

  /** Computes something for each window, in parallel. */
  <T> List<T> perWindow(IntFunction<T> function) {
    return IntStream.range(0, windows.size()).parallel().mapToObj(function).toList();
  }
}
