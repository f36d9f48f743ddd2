package org.h2arc.builder.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Segment;

/** A real Lyman forest with no known H2, and the stretch of it that is kept out of development. */
public enum Forest {
  /** Q0002-422, a thin forest. */
  UVES(
      "Q0002-422_UVES.txt.gz",
      6.6,
      new Cut(new Interval(3050, 3620), new Interval(2.2, 2.5)),
      new Cut(new Interval(3620, 4400), new Interval(2.6, 2.95))),

  /** Q0000-263, a thick one, which is black below its damped absorber's Lyman limit at 4003 A. */
  X_SHOOTER(
      "Q0000-263_XQ100_uvb.fits",
      58.8,
      new Cut(new Interval(4000, 4900), new Interval(3.0, 3.6)),
      new Cut(new Interval(4900, 5600), new Interval(3.9, 4.3)));

  /** Which pixels a run sees. */
  public enum Stretch {
    DEVELOPMENT,
    HELD_OUT
  }

  /** Some pixels, and the redshifts that put several bands of H2 on them. */
  private record Cut(Interval wavelengthA, Interval redshift) {}

  private final String file;
  private final double resolutionKms;

  @SuppressWarnings("ImmutableEnumChecker") // records of numbers
  private final List<Cut> cuts;

  Forest(String file, double resolutionKms, Cut development, Cut heldOut) {
    this.file = file;
    this.resolutionKms = resolutionKms;
    cuts = List.of(development, heldOut);
  }

  Interval redshifts(Stretch stretch) {
    return cuts.get(stretch.ordinal()).redshift;
  }

  /** The pixels of a stretch that hold data, from the folder that has the spectrum. */
  public Segment read(Path folder, Stretch stretch) {
    Segment whole =
        Spectra.read(InputSource.folder(folder).files("spectra", List.of(file)))
            .observation()
            .segments()
            .get(0);
    return cut(whole, cuts.get(stretch.ordinal()).wavelengthA, resolutionKms);
  }

  static Segment cut(Segment whole, Interval rangeA, double resolutionKms) {
    double[] wavelengthA = whole.wavelengthA().toDoubles();
    double[] error = whole.error().toDoubles();
    int[] kept =
        IntStream.range(0, error.length)
            .filter(i -> error[i] > 0 && rangeA.contains(wavelengthA[i]))
            .toArray();
    return new Segment(
        whole.name(),
        whole.inputKey(),
        "",
        resolutionKms,
        pick(wavelengthA, kept),
        pick(whole.flux().toDoubles(), kept),
        pick(error, kept));
  }

  private static NumericArray pick(double[] values, int[] indices) {
    return NumericArray.float64(IntStream.of(indices).mapToDouble(i -> values[i]).toArray());
  }
}
