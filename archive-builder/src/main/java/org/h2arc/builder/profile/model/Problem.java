package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;

/**
 * What stays fixed during a fit.
 *
 * @param clouds all that absorb, whether or not they are analysed
 * @param absorbers at least one for each cloud
 * @param lines those of each absorber
 * @param knots those of the continuum of each segment that has a window
 * @param dark the stretches with no continuum, which have no window
 */
public record Problem(
    Observation observation,
    Recipe recipe,
    LineList lineList,
    List<PlacedCloud> clouds,
    List<Absorber> absorbers,
    List<LevelLines> lines,
    List<Window> windows,
    List<Knots> knots,
    List<Mask> dark,
    double cellKms,
    Layout layout) {

  private static final int FEWEST_LINES = 3;

  /** More than any fit moves an absorber from its cloud's velocity, offsets included. */
  private static final double FURTHEST_MOVE_KMS = 1000;

  /** The windows cover the analysed absorbers, of which there must be one. */
  public static Problem of(
      Observation observation,
      List<Exposure> exposures,
      Recipe recipe,
      LineList lineList,
      List<PlacedCloud> clouds,
      List<Absorber> absorbers) {
    WindowCutter cutter = new WindowCutter(Coverage.of(observation, clouds, absorbers), exposures);
    List<Window> windows = cutter.windows();
    Layout layout = new Layout(List.of(), cutter.knots().size(), windows.size());
    return new Problem(
            observation,
            recipe,
            lineList,
            List.of(),
            List.of(),
            List.of(),
            windows,
            cutter.knots(),
            cutter.dark(),
            cutter.cellKms(),
            layout)
        .with(clouds, absorbers);
  }

  /** Other clouds and absorbers, in the same windows. */
  public Problem with(List<PlacedCloud> clouds, List<Absorber> absorbers) {
    List<LevelLines> lines =
        absorbers.stream()
            .map(absorber -> linesOf(absorber, clouds.get(absorber.cloud()).velocityKms()))
            .toList();
    return new Problem(
        observation,
        recipe,
        lineList,
        List.copyOf(clouds),
        List.copyOf(absorbers),
        lines,
        windows,
        knots,
        dark,
        cellKms,
        new Layout(absorbers, layout.segments(), layout.windows()));
  }

  private LevelLines linesOf(Absorber absorber, double velocityKms) {
    return new LevelLines(
        absorber.lines(),
        observation,
        position -> windows.stream().anyMatch(w -> w.rangeKms().contains(position + velocityKms)));
  }

  /** With other parts for one of a cloud's species, in the place of those that it has. */
  public Problem withParts(int cloud, String name, List<PartSettings> parts) {
    int first = absorbersWhere(absorber -> absorber.isOf(cloud, name)).findFirst().orElseThrow();
    Species species = absorbers.get(first).species();
    List<Absorber> replaced = new ArrayList<>(absorbers);
    replaced.removeIf(absorber -> absorber.isOf(cloud, species.name()));
    replaced.addAll(first, Absorber.ofParts(cloud, species, parts));
    return with(clouds, replaced);
  }

  public boolean fitsLineSpread() {
    return recipe.spectra().profile().fitLineSpread();
  }

  public LevelLines linesOf(int absorber) {
    return lines.get(absorber);
  }

  /** Of an absorber's lines that can touch a window. A single band leaves most of them out. */
  public List<LineProfile> visibleProfiles(int absorber, double logN, LineShape shape) {
    double bluestKms = Double.POSITIVE_INFINITY;
    double reddestKms = Double.NEGATIVE_INFINITY;
    for (Window window : windows) {
      bluestKms = Math.min(bluestKms, window.cells().startKms());
      reddestKms = Math.max(reddestKms, window.cells().endKms());
    }
    double velocityKms = givenVelocityKms(absorbers.get(absorber).cloud());
    double shiftKms = Positions.of(1 + velocityKms / Observation.LIGHT_KMS);
    return windows.isEmpty()
        ? List.of()
        : linesOf(absorber)
            .profiles(
                logN,
                shape,
                new Interval(
                    bluestKms - shiftKms - FURTHEST_MOVE_KMS,
                    reddestKms - shiftKms + FURTHEST_MOVE_KMS));
  }

  public String cloudName(int absorber) {
    return clouds.get(absorbers.get(absorber).cloud()).name();
  }

  /** With so few lines in the data, a level could be fitted to any stray feature. */
  public boolean isPoorlyCovered(int absorber) {
    return linesOf(absorber).coveredLines() < FEWEST_LINES;
  }

  public double givenVelocityKms(int cloud) {
    return clouds.get(cloud).velocityKms();
  }

  public IntStream analysedClouds() {
    return IntStream.range(0, clouds.size()).filter(cloud -> clouds.get(cloud).isAnalysed());
  }

  /** The absorber whose velocity stands for the cloud's. */
  public int firstAbsorber(int cloud) {
    return absorbersWhere(absorber -> absorber.cloud() == cloud).findFirst().orElseThrow();
  }

  public IntStream absorbersWhere(Predicate<Absorber> test) {
    return IntStream.range(0, absorbers.size()).filter(a -> test.test(absorbers.get(a)));
  }

  public boolean isAnalysed(Absorber absorber) {
    return clouds.get(absorber.cloud()).isAnalysed()
        && absorber.level() < absorber.species().analysedLevels();
  }

  /** The levels that get results, in the first part of a cloud's first species. */
  public IntStream analysedAbsorbers(int cloud) {
    String species = absorbers.get(firstAbsorber(cloud)).species().name();
    return absorbersWhere(a -> a.isOf(cloud, species) && a.part() == 0 && isAnalysed(a));
  }

  public int levelOf(int absorber) {
    return absorbers.get(absorber).level();
  }

  /** The axes of a cloud's likelihood grids. */
  public GridSettings grid(int cloud) {
    return clouds.get(cloud).structure().grid(recipe.grid());
  }

  /** A cloud's own range of b applies to its first species. */
  public Interval rangeOfBKms(int absorber) {
    Absorber it = absorbers.get(absorber);
    Interval own = clouds.get(it.cloud()).structure().bKms();
    return own != null && isFirstSpecies(it.cloud(), it.species().name())
        ? own
        : it.species().bKms();
  }

  /** Whether it is the one that the cloud's grid, parts and range of b are for. */
  public boolean isFirstSpecies(int cloud, String species) {
    return absorbers.get(firstAbsorber(cloud)).isOf(cloud, species);
  }

  /** Computes something for each window, in parallel. */
  public <T> List<T> perWindow(IntFunction<T> function) {
    return IntStream.range(0, windows.size()).parallel().mapToObj(function).toList();
  }
}
