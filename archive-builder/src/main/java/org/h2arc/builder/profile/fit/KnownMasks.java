package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Airglow;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Mask;
import org.h2arc.store.text.Numbers;

/**
 * What is kept out of a window whatever the residuals: by the recipe, airglow and strong atomic
 * lines.
 */
public final class KnownMasks {
  /** Light that exceeds the model by this many times what a line takes is emission. */
  private static final double EMISSION = 1.5;

  private final Problem problem;
  private final Window window;
  private final List<Mask> masks = new ArrayList<>();

  /** Where the recipe forbids automatic masks. */
  private final List<Interval> liftedA = new ArrayList<>();

  /** The lines of HD and of metals. */
  private final List<LineSite> ofOtherSpecies;

  private final double fwhmKms;

  public KnownMasks(Parameters parameters, int index, List<LineSite> sites) {
    problem = parameters.problem();
    window = problem.windows().get(index);
    fwhmKms = parameters.fwhmKms(index);
    ofOtherSpecies = sites.stream().filter(this::isOfOtherSpecies).toList();
    SelectionSettings selection = problem.recipe().selection();
    selection.unmasks().stream()
        .filter(this::isHere)
        .forEach(region -> liftedA.add(region.wavelengthA()));
    selection.masks().stream()
        .filter(this::isHere)
        .forEach(
            region ->
                mask(region.wavelengthA(), Mask.Kind.RECIPE, region.reason())
                    .ifPresent(masks::add));
    if (!selection.lines().isEmpty()) {
      sites.forEach(this::applyChoice);
    }
    for (LineList.AirglowLine line : problem.lineList().airglow()) {
      addAutomatic(Airglow.extent(line), Mask.Kind.AIRGLOW, line.ion(), line.wavelengthA());
    }
    for (StrongAtomicLine line : StrongAtomicLine.in(parameters, index)) {
      addAutomatic(line.rangeKms(), Mask.Kind.ATOMIC, line.species(), line.restA());
    }
  }

  private boolean isOfOtherSpecies(LineSite site) {
    Absorber it = problem.absorbers().get(site.absorber());
    return !problem.isFirstSpecies(it.cloud(), it.species().name())
        && !it.species().isBackground()
        && !it.species().isFittedByWings();
  }

  private boolean isHere(SelectionSettings.Region region) {
    return region.segment() == null || window.segmentName().equals(region.segment());
  }

  public static Optional<SelectionSettings.ForcedLine> choice(
      Problem problem, Window window, LineSite site) {
    return problem
        .recipe()
        .selection()
        .rulingOn(site.line().name(), problem.cloudName(site.absorber()), window.segmentName());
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

  private void addAutomatic(Interval rangeKms, Mask.Kind kind, String species, double restA) {
    if (rangeKms.overlaps(window.rangeKms())) {
      masks.addAll(
          automatic(
              Positions.wavelengthA(rangeKms),
              liftedA,
              kind,
              species + " " + Numbers.fixed(restA, 2)));
    }
  }

  public List<Mask> masks() {
    return List.copyOf(masks);
  }

  /**
   * Masks for a range that the model cannot explain. They spare a line of another species that the
   * model makes too deep. No blend can cause that, and most of a metal's lines are too weak to take
   * the place of the one that refutes its column.
   */
  List<Mask> unexplained(Interval rangeA, SpectrumModel.Part part) {
    List<Interval> sparedA = new ArrayList<>(liftedA);
    for (LineSite site : ofOtherSpecies) {
      Interval coreA = Positions.wavelengthA(site.rangeKms());
      if (coreA.overlaps(rangeA) && isTooDeep(site, part)) {
        sparedA.add(coreA);
      }
    }
    return automatic(rangeA, sparedA, Mask.Kind.UNEXPLAINED, "not explained by the model");
  }

  /** Whether the data have more light there, but not so much more that it must be emission. */
  private boolean isTooDeep(LineSite site, SpectrumModel.Part part) {
    double excess = 0;
    double light = 0;
    for (int i : window.bins().within(site.rangeKms()).toArray()) {
      excess += part.continuum().residual()[i];
      light += part.continuum().mean()[i];
    }
    return excess > 0
        && excess < EMISSION * light * site.widthKms(fwhmKms) / site.rangeKms().length();
  }

  /** Masks for the parts of a range that are not spared. */
  private List<Mask> automatic(
      Interval rangeA, List<Interval> sparedA, Mask.Kind kind, String label) {
    Stream<Interval> pieces = Stream.of(rangeA);
    for (Interval lifted : sparedA) {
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
