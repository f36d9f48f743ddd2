package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.h2arc.builder.lines.OtherSpecies;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.PlacedCloud;
import org.h2arc.builder.profile.model.Species;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** The absorbers that the components' {@code species} add to a fit. */
public final class OtherAbsorbers {
  /**
   * Lyman alpha and beta. Even at log N = 21.5, the damping wings of the next are no wider than the
   * velocities that a galaxy's gas spans.
   */
  private static final int DAMPED_LINES = 2;

  /** At log N = 21.5, Lyman alpha still absorbs 6 % this far out. */
  static final double WING_KMS = 12_000;

  /** The cores are masked, and the wings do not depend on b. */
  private static final double HYDROGEN_B_KMS = 12;

  private static final double[] LADDER = {12.7, 13.4, 14.1, 14.8, 15.6, 16.6, 17.6};

  /**
   * Behind this much hydrogen, Galactic dust dims the far ultraviolet by over 30 magnitudes. No
   * species may have more than its element's share of it in the Sun. Without that bound, a line's
   * damping wings grow to fit whatever lies beside it.
   */
  private static final double MOST_LOG_N_H = 22.3;

  /** log D/H, rounded up from the primordial value. */
  private static final double LOG_DEUTERIUM = -4.5;

  /** Enough continuum on either side of a line to fix it. */
  private static final double MARGIN_KMS = 1100;

  /** From cold gas with little turbulence to the blend of a whole disc's warm gas. */
  private static final Interval ATOMIC_B_KMS = new Interval(1, 30);

  private static final double TYPICAL_ATOMIC_B_KMS = 8;

  /** HD lies with the cold H2 of J = 0 and 1. */
  private static final Interval MOLECULAR_B_KMS = new Interval(0.5, 15);

  private static final double TYPICAL_MOLECULAR_B_KMS = 3;

  private OtherAbsorbers() {}

  /** H I has no column yet: it gives the fit its windows, and {@link SharedWings} measures it. */
  public static List<Absorber> of(int cloud, PlacedCloud placed, LineList lines) {
    List<Absorber> absorbers = new ArrayList<>();
    for (String name : placed.structure().species()) {
      if (name.equals(Species.ATOMIC_HYDROGEN)) {
        absorbers.add(
            hydrogen(cloud, 0, dampedLines(lines), placed.velocityKms(), Parameters.LOG_N.min()));
      } else {
        absorbers.addAll(
            Absorber.ofParts(cloud, resolved(named(name, lines)), List.of(PartSettings.FREE)));
      }
    }
    return absorbers;
  }

  static OtherSpecies named(String name, LineList lines) {
    return OtherSpecies.named(name, lines)
        .orElseThrow(
            () ->
                new H2arcException(
                    "The line list has no line of " + name + ". Remove it from species."));
  }

  /** Held, since the fit's continuum is supple enough to take the place of damping wings. */
  static Absorber hydrogen(
      int cloud, int part, List<Transition> lines, double velocityKms, double logN) {
    Species species =
        new Species(
            Species.ATOMIC_HYDROGEN,
            List.of(lines),
            1,
            HYDROGEN_B_KMS,
            ATOMIC_B_KMS,
            Parameters.LOG_N,
            List.of(),
            WING_KMS,
            List.of());
    return new Absorber(
        cloud,
        part,
        species,
        0,
        new Absorber.Held(velocityKms),
        new Absorber.Held(HYDROGEN_B_KMS),
        new Absorber.Held(logN));
  }

  /** Whether it is H I, measured or only carrying the continuum over a trough. */
  static boolean isWings(Absorber absorber) {
    return absorber.species().isFittedByWings() || absorber.species().isBackground();
  }

  /** The Lyman lines, in order of wavelength. */
  static List<Transition> series(LineList lines) {
    return named(Species.ATOMIC_HYDROGEN, lines).levels().get(0);
  }

  static List<Transition> dampedLines(LineList lines) {
    List<Transition> series = series(lines);
    return series.subList(Math.max(0, series.size() - DAMPED_LINES), series.size());
  }

  private static Species resolved(OtherSpecies species) {
    boolean isMolecule = species.levels().size() > 1;
    double share =
        species.solarAbundance().map(solar -> solar.logPlus12() - 12).orElse(LOG_DEUTERIUM);
    Interval range = new Interval(Parameters.LOG_N.min(), MOST_LOG_N_H + share);
    return new Species(
        species.name(),
        species.levels(),
        species.levels().size(),
        isMolecule ? TYPICAL_MOLECULAR_B_KMS : TYPICAL_ATOMIC_B_KMS,
        isMolecule ? MOLECULAR_B_KMS : ATOMIC_B_KMS,
        range,
        Arrays.stream(LADDER)
            .filter(range::contains)
            .mapToObj(logN -> new double[] {logN})
            .toList(),
        MARGIN_KMS,
        List.of());
  }
}
