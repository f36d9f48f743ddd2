package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What is kept out of a window whatever the residuals: by the recipe, airglow and strong atomic
 * lines.
 */
final class KnownMasks {
  /** Airglow fills the widest aperture, and moves with the Earth. */
  private static final double AIRGLOW_REACH_A = 0.3;

  private static final double LYMAN_REACH_KMS = 60;
  private static final double METAL_REACH_KMS = 15;

  /**
   * The oscillator strength from which an ion's lines are usually seen with H2. Weaker lines, and
   * rarer ions, are masked only where the residuals show them.
   */
  private static final Map<String, Double> WEAKEST_MASKED =
      Map.ofEntries(
          Map.entry("H I", 0.0),
          Map.entry("O I", 2e-4),
          Map.entry("N I", 1e-3),
          Map.entry("N II", 0.0),
          Map.entry("C II", 0.0),
          Map.entry("C II*", 0.0),
          Map.entry("C III", 0.0),
          Map.entry("Si II", 0.0),
          Map.entry("Ar I", 0.0),
          Map.entry("P II", 0.3),
          Map.entry("Fe II", 4e-3));

  private final Problem problem;
  private final Window window;
  private final List<Mask> masks = new ArrayList<>();

  /** Where the recipe forbids automatic masks. */
  private final List<Interval> liftedA = new ArrayList<>();

  KnownMasks(Parameters parameters, int index, List<LineSite> sites) {
    problem = parameters.problem();
    window = problem.windows().get(index);
    SelectionSettings selection = problem.recipe().selection();
    selection.unmasks().stream()
        .filter(region -> isHere(region.segment()))
        .forEach(region -> liftedA.add(region.wavelengthA()));
    selection.masks().stream()
        .filter(region -> isHere(region.segment()))
        .forEach(
            region ->
                mask(region.wavelengthA(), Mask.Kind.RECIPE, region.reason())
                    .ifPresent(masks::add));
    sites.forEach(this::applyChoice);
    for (LineList.AirglowLine line : problem.lineList().airglow()) {
      Interval rangeA =
          new Interval(line.wavelengthA() - AIRGLOW_REACH_A, line.wavelengthA() + AIRGLOW_REACH_A);
      addAutomatic(rangeA, Mask.Kind.AIRGLOW, line.ion(), line.wavelengthA());
    }
    for (int cloud = 0; cloud < problem.clouds().size(); cloud++) {
      addAtomic(cloud, parameters.velocityKms(cloud) + parameters.offsetKms(index));
    }
  }

  private boolean isHere(@Nullable String segment) {
    return segment == null || segment.equals(window.segmentName());
  }

  /** The recipe's last word on a line in a window. */
  static Optional<SelectionSettings.ForcedLine> choice(
      Problem problem, Window window, LineSite site) {
    String cloud = problem.cloudName(site.absorber());
    return problem.recipe().selection().lines().stream()
        .filter(forced -> forced.line().equals(site.line().name()))
        .filter(forced -> forced.component() == null || cloud.equals(forced.component()))
        .filter(forced -> forced.segment() == null || window.segmentName().equals(forced.segment()))
        .reduce((earlier, later) -> later);
  }

  private void applyChoice(LineSite site) {
    choice(problem, window, site)
        .ifPresent(
            forced -> {
              if (forced.use()) {
                liftedA.add(site.wholeRangeA());
              } else {
                String label = problem.cloudName(site.absorber()) + " " + forced.line();
                mask(site.wholeRangeA(), Mask.Kind.RECIPE, label).ifPresent(masks::add);
              }
            });
  }

  private void addAtomic(int cloud, double velocityKms) {
    for (LineList.AtomicLine line : problem.lineList().atomic()) {
      if (line.f() >= WEAKEST_MASKED.getOrDefault(line.ion(), Double.POSITIVE_INFINITY)) {
        double reachKms =
            window.fwhmKms() + (line.ion().equals("H I") ? LYMAN_REACH_KMS : METAL_REACH_KMS);
        Interval rangeA =
            new Interval(
                problem.observation().observedA(line.wavelengthA(), velocityKms - reachKms),
                problem.observation().observedA(line.wavelengthA(), velocityKms + reachKms));
        addAutomatic(
            rangeA,
            Mask.Kind.ATOMIC,
            problem.clouds().get(cloud).name() + " " + line.ion(),
            line.wavelengthA());
      }
    }
  }

  private void addAutomatic(Interval rangeA, Mask.Kind kind, String species, double restA) {
    if (rangeA.overlaps(window.wavelengthA())) {
      masks.addAll(automatic(rangeA, kind, species + " " + Numbers.fixed(restA, 2)));
    }
  }

  List<Mask> masks() {
    return List.copyOf(masks);
  }

  /** Masks for the parts of a range that the recipe has not unmasked. */
  List<Mask> automatic(Interval rangeA, Mask.Kind kind, String label) {
    Stream<Interval> pieces = Stream.of(rangeA);
    for (Interval lifted : liftedA) {
      pieces =
          pieces.flatMap(
              piece ->
                  Stream.of(
                          new Interval(piece.min(), Math.min(piece.max(), lifted.min())),
                          new Interval(Math.max(piece.min(), lifted.max()), piece.max()))
                      .filter(part -> part.length() > 0));
    }
    return pieces.flatMap(piece -> mask(piece, kind, label).stream()).toList();
  }

  private Optional<Mask> mask(Interval rangeA, Mask.Kind kind, String label) {
    Interval whole = window.wavelengthA();
    Interval inside =
        new Interval(Math.max(rangeA.min(), whole.min()), Math.min(rangeA.max(), whole.max()));
    return inside.length() > 0
        ? Optional.of(new Mask(window.segmentName(), inside, kind, label))
        : Optional.empty();
  }
}
