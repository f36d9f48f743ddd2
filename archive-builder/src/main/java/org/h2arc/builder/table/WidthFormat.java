package org.h2arc.builder.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A recipe's {@code [component.format]}: what a table of widths leaves unsaid or says wrongly. A
 * null leaves the matter to the table. Columns go by name, or by number from 1.
 *
 * @param limitColumn the one that flags upper limits, or {@code none}
 * @param limitSigma how many standard deviations of the noise a limit is
 * @param errorSigma how many standard deviations an error is
 * @param negativeAbsorption whether absorption has negative widths
 */
@API(status = API.Status.INTERNAL)
public record WidthFormat(
    @Nullable String lineColumn,
    @Nullable String widthColumn,
    @Nullable String errorColumn,
    @Nullable String limitColumn,
    @Nullable WavelengthUnit unit,
    @Nullable Double limitSigma,
    @Nullable Double errorSigma,
    boolean negativeAbsorption) {
  public static final WidthFormat AUTOMATIC =
      new WidthFormat(null, null, null, null, null, null, null, false);

  static final String RECIPE_TABLE = "[component.format]";

  boolean names(Column column) {
    return column.isAmong(lineColumn, widthColumn, errorColumn, limitColumn);
  }
}
