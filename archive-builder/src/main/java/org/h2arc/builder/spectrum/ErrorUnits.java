package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.Optional;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.NoticeCode;

/** Puts standard deviations in the unit of their flux, where a file states another for them. */
record ErrorUnits(Dataset data, Column fluxColumn, Column errorColumn, SpectrumFormat format) {
  /**
   * Stated units are sometimes wrong, so errors that match the scatter of the flux better as they
   * stand are not converted. They are refused, as are those of another kind of unit, unless the
   * recipe vouches for them with {@code error_kind}.
   */
  double[] converted(double[] errors, double[] flux, Remarks remarks) {
    Optional<FluxUnit> ofFlux = FluxUnit.of(fluxColumn.statedUnit());
    Optional<FluxUnit> ofErrors = FluxUnit.of(errorColumn.statedUnit());
    if (ofFlux.isEmpty() || ofErrors.isEmpty() || ofFlux.equals(ofErrors)) {
      return errors;
    }
    boolean isConvertible = ofFlux.get().kind() == ofErrors.get().kind();
    int power = ofErrors.get().powerOfTen() - ofFlux.get().powerOfTen();
    if (isConvertible && !matchAsTheyStand(errors, flux, power)) {
      remarks.add(NoticeCode.ERRORS_CONVERTED, units() + ", so the errors were converted.");
      double factor = StrictMath.pow(10, power);
      return Arrays.stream(errors).map(error -> error * factor).toArray();
    } else if (format.errorKind() == null) {
      throw refusal(
          isConvertible
              ? "but the errors match the scatter of the flux without conversion"
              : "and h2arc cannot convert one to the other");
    }
    return errors;
  }

  private static boolean matchAsTheyStand(double[] errors, double[] flux, int power) {
    // Zero marks a gap, in flux and error alike.
    double[] nonzero = Arrays.stream(flux).filter(value -> value != 0).toArray();
    double scatter = Robust.median(Robust.scatter(nonzero)).orElse(Double.NaN);
    double error =
        Robust.median(Arrays.stream(errors).filter(each -> each > 0).toArray()).orElse(Double.NaN);
    double offsetDex = StrictMath.log10(error / scatter);
    return Math.abs(offsetDex) < Math.abs(offsetDex + power);
  }

  private String units() {
    return "the flux is in %s and its errors in %s"
        .formatted(
            Excerpt.quoted(fluxColumn.statedUnit()), Excerpt.quoted(errorColumn.statedUnit()));
  }

  private H2arcException refusal(String why) {
    return data.error(
        "%s, %s.\nIf the two are in one unit, set error_kind = \"sigma\" in the recipe's [format]; if not, set error_column or convert the errors."
            .formatted(units(), why));
  }
}
