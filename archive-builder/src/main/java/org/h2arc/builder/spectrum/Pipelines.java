package org.h2arc.builder.spectrum;

/** Tells from a header which observatory or program made a spectrum. */
final class Pipelines {
  private Pipelines() {}

  static boolean isCos(Keywords header) {
    return header.word("INSTRUME", "INSTRUMENT").equals("COS");
  }

  static boolean isHubble(Keywords header) {
    return isCos(header) || header.word("INSTRUME", "INSTRUMENT").equals("STIS");
  }

  /** The program behind UVES SQUAD, whose spectra are all in vacuum and heliocentric. */
  static boolean isUvesPopler(Keywords header) {
    return header.text("UP_DISP", "UP_VERSI", "UP_VERS").isPresent();
  }

  static boolean isPypeIt(Keywords header) {
    return header.text("PYPELINE", "PYP_SPEC", "VERSPYP").isPresent();
  }

  /** SDSS, DESI and ESO set a bit for each fault, so that zero is good however rare it is. */
  static boolean hasBitMasks(Keywords header) {
    return header.word("TELESCOP").matches("(SDSS|ESO).*")
        || header.word("INSTRUME").equals("DESI")
        || header.word("ORIGIN").startsWith("ESO");
  }
}
