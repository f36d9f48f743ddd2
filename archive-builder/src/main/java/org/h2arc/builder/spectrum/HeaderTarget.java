package org.h2arc.builder.spectrum;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.sky.Lsr;
import org.h2arc.builder.sky.Separation;
import org.h2arc.builder.sky.Sexagesimal;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.text.Numbers;

/**
 * What the headers of a sightline's spectra say about its target. The first to say it is believed.
 */
record HeaderTarget(List<Keywords> headers) {
  private static final List<List<String>> POSITION_KEYS =
      List.of(
          List.of("RA_TARG", "DEC_TARG"),
          List.of("TARG_RA", "TARG_DEC"),
          List.of("RA_OBJ", "DEC_OBJ"),
          // In SDSS files, RA and DEC are those of the centre of the plate.
          List.of("PLUG_RA", "PLUG_DEC"),
          List.of("RAOBJ", "DECOBJ"),
          List.of("OBJCTRA", "OBJCTDEC"),
          List.of("RA", "DEC"));

  /** Twice the width of FUSE's largest aperture. */
  private static final double SAME_TARGET_DEG = 1.0 / 60;

  /** The Sun's 20 km/s, with room for other definitions of its motion. */
  private static final double LARGEST_CORRECTION_KMS = 30;

  HeaderTarget {
    headers = List.copyOf(headers);
  }

  String name() {
    return headers.stream().flatMap(header -> name(header).stream()).findFirst().orElse("");
  }

  boolean isSimulated() {
    return headers.stream()
        .anyMatch(
            header ->
                header.flag("SIMULATE").orElse(false)
                    || name(header).filter(TextFiles::saysSimulated).isPresent()
                    || header.comments().stream().anyMatch(TextFiles::saysSimulated));
  }

  /** Warns if the spectra, or the recipe's position, point at different places. */
  Optional<SkyPosition> position(Optional<SkyPosition> fromRecipe, Remarks remarks) {
    List<SkyPosition> positions =
        headers.stream().flatMap(header -> position(header).stream()).toList();
    Optional<SkyPosition> chosen = fromRecipe.or(() -> positions.stream().findFirst());
    double furthestDeg =
        positions.stream()
            .mapToDouble(other -> Separation.degrees(chosen.orElseThrow(), other))
            .max()
            .orElse(0);
    if (furthestDeg > SAME_TARGET_DEG) {
      remarks.add(
          NoticeCode.POSITIONS_DIFFER,
          "A spectrum's header points "
              + Numbers.significant(furthestDeg, 2)
              + " degrees from "
              + (fromRecipe.isPresent()
                  ? "the recipe's ra and dec, which were used. A plain number for ra is in degrees, not hours."
                  : "the first spectrum's. Check that they are of one target."));
    }
    return chosen;
  }

  /** V_LSRSTD, or else from the position. A zero in the header is a keyword never filled in. */
  Optional<Double> lsrCorrectionKms(Optional<SkyPosition> position) {
    return headers.stream()
        .flatMap(header -> header.number("V_LSRSTD").stream())
        .filter(kms -> Math.abs(kms) <= LARGEST_CORRECTION_KMS && (kms != 0 || position.isEmpty()))
        .findFirst()
        .or(() -> position.map(Lsr::correctionKms));
  }

  private static Optional<String> name(Keywords header) {
    return header.text("TARGNAME", "OBJECT", "TARGET", "OBJNAME");
  }

  private static Optional<SkyPosition> position(Keywords header) {
    if (header.number("EQUINOX").filter(year -> year != 2000 && year != 0).isPresent()) {
      return Optional.empty();
    }
    return POSITION_KEYS.stream()
        .flatMap(keys -> position(header, keys.get(0), keys.get(1)).stream())
        .findFirst();
  }

  /** None for a position that is malformed, or is the (0, 0) of a header never filled in. */
  private static Optional<SkyPosition> position(Keywords header, String raKey, String decKey) {
    try {
      double ra =
          header.number(raKey).orElseGet(() -> Sexagesimal.rightAscensionDeg(header.word(raKey)));
      double dec =
          header.number(decKey).orElseGet(() -> Sexagesimal.declinationDeg(header.word(decKey)));
      boolean valid = ra >= 0 && ra < 360 && Math.abs(dec) <= 90 && (ra != 0 || dec != 0);
      return valid ? Optional.of(new SkyPosition(ra, dec)) : Optional.empty();
    } catch (H2arcException e) {
      return Optional.empty();
    }
  }
}
