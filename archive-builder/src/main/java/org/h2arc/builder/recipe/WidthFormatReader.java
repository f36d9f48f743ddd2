package org.h2arc.builder.recipe;

import java.util.List;
import org.h2arc.builder.table.WavelengthUnit;
import org.h2arc.builder.table.WidthFormat;

/** Reads a component's {@code format} table. An absent key records no setting. */
final class WidthFormatReader {
  static final List<String> KEYS =
      List.of(
          "line_column",
          "width_column",
          "error_column",
          "limit_column",
          "unit",
          "limit_sigma",
          "error_sigma",
          "negative_absorption");

  private WidthFormatReader() {}

  static WidthFormat read(RecipeTable component) {
    if (!component.has("widths")) {
      return WidthFormat.AUTOMATIC;
    }
    RecipeTable format = component.table("format");
    return new WidthFormat(
        SpectrumFormat.column(format, "line_column"),
        SpectrumFormat.column(format, "width_column"),
        SpectrumFormat.column(format, "error_column"),
        SpectrumFormat.column(format, "limit_column"),
        format.parsed("unit", WavelengthUnit::named, WavelengthUnit::label).orElse(null),
        format.within("limit_sigma", 1, 10, "standard deviations").orElse(null),
        format.within("error_sigma", 1, 10, "standard deviations").orElse(null),
        format.flag("negative_absorption").orElse(false));
  }
}
