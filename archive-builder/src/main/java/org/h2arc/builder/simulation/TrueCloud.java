package org.h2arc.builder.simulation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The truth about one cloud.
 *
 * @param levels H2, from J = 0 up
 */
public record TrueCloud(double velocityKms, List<Level> levels, List<Ion> ions) {
  /** One rotational level of H2. */
  public record Level(double logN, double bKms) {}

  /** An atom or ion, named as in the line list. */
  public record Ion(String name, double logN, double bKms) {}

  private record Abundance(String ion, double logOverHydrogen) {}

  static final String ATOMIC_HYDROGEN = "H I";

  /** Round gas-phase values for the diffuse Milky Way: enough to put blends where real ones are. */
  private static final List<Abundance> METALS =
      List.of(
          new Abundance("O I", -3.3),
          new Abundance("C II", -3.8),
          new Abundance("N I", -4.2),
          new Abundance("Si II", -4.8),
          new Abundance("Fe II", -5.3),
          new Abundance("Ar I", -5.9),
          new Abundance("P II", -6.7));

  public TrueCloud {
    levels = List.copyOf(levels);
    ions = List.copyOf(ions);
  }

  /** A cloud of H2 alone, with one element of each array per level. */
  public static TrueCloud h2(double velocityKms, double[] logN, double[] bKms) {
    List<Level> levels =
        IntStream.range(0, logN.length).mapToObj(j -> new Level(logN[j], bKms[j])).toList();
    return new TrueCloud(velocityKms, levels, List.of());
  }

  /** The same H2, with H I and the commonest metals at a multiple of their Milky Way abundance. */
  public TrueCloud withAtoms(double logNHi, double metallicity, double bKms) {
    double logMetals = logNHi + StrictMath.log10(metallicity);
    Stream<Ion> metals =
        METALS.stream().map(metal -> new Ion(metal.ion, logMetals + metal.logOverHydrogen, bKms));
    return new TrueCloud(
        velocityKms,
        levels,
        Stream.concat(Stream.of(new Ion(ATOMIC_HYDROGEN, logNHi, bKms)), metals).toList());
  }
}
