package org.h2arc.store.model;

import java.util.List;
import java.util.Optional;

/** The line data that an analysis used, each list in order of rest wavelength or of J. */
public record LineList(
    List<Transition> h2, List<Level> levels, List<AtomicLine> atomic, List<AirglowLine> airglow) {
  /** A rotational level of the ground vibrational state; the weight includes nuclear spin. */
  public record Level(int j, double energyK, int weight) {}

  /** An interstellar line that is not H2. */
  public record AtomicLine(String ion, double wavelengthA, double f, double gammaPerS) {}

  /** A geocoronal emission line. */
  public record AirglowLine(String ion, double wavelengthA) {}

  public LineList {
    h2 = List.copyOf(h2);
    levels = List.copyOf(levels);
    atomic = List.copyOf(atomic);
    airglow = List.copyOf(airglow);
  }

  /** By its canonical name, such as {@code L7-0 R(1)}. */
  public Optional<Transition> transition(String name) {
    return h2.stream().filter(line -> line.name().equals(name)).findFirst();
  }
}
