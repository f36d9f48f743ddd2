package org.h2arc.builder.profile;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;

/**
 * What stays fixed during a fit.
 *
 * @param clouds all that absorb, whether or not they are analysed
 * @param levels every level of the line list, from J = 0
 * @param dark the stretches with no continuum, which have no window
 */
record Problem(
    Observation observation,
    Recipe recipe,
    LineList lineList,
    List<PlacedCloud> clouds,
    List<LevelLines> levels,
    List<Window> windows,
    List<Mask> dark,
    LineSpread spread,
    double cellKms,
    Layout layout) {
  private static final double CELLS_PER_FWHM = 6;
  private static final int FEWEST_LINES = 3;

  /** For a recipe with at least one component that enters from spectra. */
  static Problem of(Observation observation, Recipe recipe, LineList lineList) {
    Optional<LineSpreadTable> table =
        Optional.ofNullable(recipe.spectra().lineSpread()).map(LineSpreadTable::read);
    ToDoubleFunction<Segment> fwhmKms =
        segment -> table.map(LineSpreadTable::fwhmKms).orElse(segment.resolutionKms());
    LineSpread spread = table.map(LineSpreadTable::shape).orElse(LineSpread.GAUSSIAN);
    double cellKms =
        observation.segments().stream().mapToDouble(fwhmKms).min().orElseThrow() / CELLS_PER_FWHM;
    List<PlacedCloud> clouds = PlacedCloud.of(recipe);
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

  private static Interval analysedVelocitiesKms(List<PlacedCloud> clouds) {
    double[] sorted =
        clouds.stream()
            .filter(PlacedCloud::isAnalysed)
            .mapToDouble(PlacedCloud::velocityKms)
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

  Problem with(List<PlacedCloud> more) {
    List<PlacedCloud> all = Stream.concat(clouds.stream(), more.stream()).toList();
    Layout longer = new Layout(all.size(), layout.levels(), layout.segments(), layout.windows());
    return new Problem(
        observation, recipe, lineList, all, levels, windows, dark, spread, cellKms, longer);
  }

  /** A line-spread function that the recipe states is taken as exact. */
  boolean fitsLineSpread() {
    return recipe.spectra().resolutionKms() == null && recipe.spectra().lineSpread() == null;
  }

  LevelLines linesOf(int absorber) {
    return levels.get(layout.levelOf(absorber));
  }

  String cloudName(int absorber) {
    return clouds.get(layout.cloudOf(absorber)).name();
  }

  /** With so few lines in the data, a level could be fitted to any stray feature. */
  boolean isPoorlyCovered(int absorber) {
    return linesOf(absorber).coveredLines() < FEWEST_LINES;
  }

  double givenVelocityKms(int cloud) {
    return clouds.get(cloud).velocityKms();
  }

  IntStream analysedClouds() {
    return IntStream.range(0, clouds.size()).filter(cloud -> clouds.get(cloud).isAnalysed());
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
