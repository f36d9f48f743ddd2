package org.h2arc.builder.spectrum;

import org.apiguardian.api.API;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * What a segment's file says beyond its pixels.
 *
 * @param instrument in upper case, such as COS or STIS; empty if the header does not say
 * @param grating likewise, such as G130M; a coadd of several has MULTI or a list
 * @param centralWavelengthA the grating's setting; none for a coadd of several
 * @param lifetimePosition of COS's far-ultraviolet detector, from 1
 * @param continuum the file's own, pixel by pixel in the unit of the segment's flux, and NaN where
 *     it has no value; none if the file has no such column, or its flux is already divided by it
 */
@API(status = API.Status.INTERNAL)
public record SegmentSetup(
    String instrument,
    String grating,
    @Nullable Integer centralWavelengthA,
    @Nullable Integer lifetimePosition,
    @Nullable NumericArray continuum) {
  /** For a segment whose file says nothing. */
  public static final SegmentSetup UNKNOWN = new SegmentSetup("", "", null, null, null);

  static SegmentSetup of(Piece piece) {
    Keywords header = piece.data().keywords();
    double[] continuum = piece.pixels().continuum;
    return new SegmentSetup(
        header.word("INSTRUME", "INSTRUMENT"),
        header.word("OPT_ELEM", "GRATING", "DISPERSR"),
        positive(header, "CENWAVE"),
        positive(header, "LIFE_ADJ"),
        continuum == null ? null : NumericArray.float64(continuum));
  }

  /** CalCOS writes a negative lifetime position for one that is not standard. */
  private static @Nullable Integer positive(Keywords header, String key) {
    return header.number(key).map(Double::intValue).filter(value -> value > 0).orElse(null);
  }
}
