package org.h2arc.builder.spectrum;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.h2arc.builder.table.Column;
import org.h2arc.store.text.Numbers;

/**
 * Which values of a column of flags mark a good pixel.
 *
 * @param bad says which are bad, after the column's name: {@code is zero}
 */
record FlagRule(DoublePredicate isGood, String bad) {
  static final FlagRule ZERO_IS_GOOD = new FlagRule(flag -> flag == 0, "is set");
  static final FlagRule ZERO_IS_BAD = new FlagRule(flag -> flag != 0, "is zero");

  /** A high dark rate in STIS, which STScI's own coadds keep for its MAMA detectors. */
  private static final long STIS_HIGH_DARK = 16;

  static FlagRule goodAt(double good) {
    return new FlagRule(flag -> flag == good, "is not " + Numbers.shortest(good));
  }

  /**
   * The rule in the documents of the program that wrote the column; none if its name leaves that
   * open.
   */
  static Optional<FlagRule> known(Column column, Keywords header) {
    String name = column.plainName();
    if (name.equals("dq")) {
      return Optional.of(ofHubble(header));
    }
    if (name.equals("status") && Pipelines.isUvesPopler(header)) {
      return Optional.of(goodAt(1));
    }
    boolean pypeIt =
        name.matches("(opt|box)mask") || (name.equals("mask") && Pipelines.isPypeIt(header));
    if (pypeIt
        || name.matches("dqwgt|(pix(el)?)?(gpm|(is)?good|(is)?valid)(pix(el)?s?)?(mask|flag)?")) {
      return Optional.of(ZERO_IS_BAD);
    }
    // Astropy writes a masked column's mask as "flux.mask"; ESO's quality columns begin with QUAL.
    boolean zeroIsGood =
        column.name().endsWith(".mask")
            || name.matches(
                "andmask|bpm|(is)?bad(pix(el)?s?)?(mask|flag)?|masked|flagged|qual(reduced)?")
            || (name.matches("mask|quality") && Pipelines.hasBitMasks(header));
    return zeroIsGood ? Optional.of(ZERO_IS_GOOD) : Optional.empty();
  }

  private static FlagRule ofHubble(Keywords header) {
    boolean mama = header.word("DETECTOR").endsWith("MAMA");
    long serious =
        header.number("SDQFLAGS").map(Double::longValue).orElse(-1L) & ~(mama ? STIS_HIGH_DARK : 0);
    return serious == -1
        ? ZERO_IS_GOOD
        : new FlagRule(flag -> ((long) flag & serious) == 0, "has a serious flag");
  }
}
