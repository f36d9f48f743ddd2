package org.h2arc.builder.spectrum;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The conventions of CalFUSE's products. */
final class FuseFiles {
  private static final Pattern SEGMENT = Pattern.compile("[12][AB](LIF|SIC)");
  private static final Pattern PRODUCT =
      Pattern.compile("([12][AB](?:LIF|SIC))\\d(?:TTAG|HIST)FCAL");
  private static final Pattern MISSION = Pattern.compile("\\bFUSE\\b");

  /** A program, a target and an observation, then an exposure: 000 or 999 where they are summed. */
  private static final Pattern ROOT_NAME = Pattern.compile("([A-Z]\\d{7})(\\d{3})");

  private FuseFiles() {}

  static boolean isSegment(String name) {
    return SEGMENT.matcher(name).matches();
  }

  static boolean isFuse(Keywords header) {
    String telescope = header.word("TELESCOP", "TELESCOPE", "INSTRUME", "INSTRUMENT");
    return telescope.isEmpty()
        ? header.mentions(MISSION) || segmentOfFirstInput(header).isPresent()
        : telescope.contains("FUSE");
  }

  /** Such as 1ALIF: the table's name, or the detector and the end of the active aperture. */
  static Optional<String> segment(Dataset data) {
    String aperture = data.keywords().word("APER_ACT");
    String fromHeader =
        data.keywords().word("DETECTOR") + aperture.substring(Math.max(0, aperture.length() - 3));
    return Optional.of(data.name())
        .filter(FuseFiles::isSegment)
        .or(() -> Optional.of(fromHeader).filter(FuseFiles::isSegment))
        .or(() -> segmentOfFirstInput(data.keywords()));
  }

  /**
   * Whether two spectra are made from the same photons, as an observation's all and nvo files are.
   */
  static boolean sharePhotons(Dataset first, Dataset second) {
    Matcher one = ROOT_NAME.matcher(first.keywords().word("ROOTNAME"));
    Matcher other = ROOT_NAME.matcher(second.keywords().word("ROOTNAME"));
    if (!one.lookingAt() || !other.lookingAt() || !one.group(1).equals(other.group(1))) {
      return false;
    }
    boolean sameTime =
        one.group(2).equals(other.group(2)) || isSum(one.group(2)) || isSum(other.group(2));
    return sameTime
        && (segment(first).isEmpty()
            || segment(second).isEmpty()
            || segment(first).equals(segment(second)));
  }

  private static boolean isSum(String exposure) {
    return exposure.equals("000") || exposure.equals("999");
  }

  /** Users' coadds keep the names of their inputs, and little else. */
  private static Optional<String> segmentOfFirstInput(Keywords header) {
    Matcher product = PRODUCT.matcher(header.word("SPEC0", "FILENAME"));
    return product.find() ? Optional.of(product.group(1)) : Optional.empty();
  }
}
