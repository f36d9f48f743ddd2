package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.Airglow;
import org.h2arc.builder.profile.model.LineSite;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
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
  private final Problem problem;
  private final Window window;
  private final List<Mask> masks = new ArrayList<>();

  /** Where the recipe forbids automatic masks. */
  private final List<Interval> liftedA = new ArrayList<>();

  public KnownMasks(Parameters parameters, int index, List<LineSite> sites) {
    problem = parameters.problem();
    window = problem.windows().get(index);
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
              Positions.wavelengthA(rangeKms), kind, species + " " + Numbers.fixed(restA, 2)));
    }
  }

  public List<Mask> masks() {
    return List.copyOf(masks);
  }

  /** Masks for the parts of a range that the recipe has not unmasked. */
  public List<Mask> automatic(Interval rangeA, Mask.Kind kind, String label) {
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
