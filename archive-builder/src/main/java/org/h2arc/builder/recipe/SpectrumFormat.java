package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Locale;
import org.h2arc.builder.table.WavelengthUnit;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * A recipe's {@code [format]}: what its spectrum files leave unsaid or say wrongly. A null leaves
 * the matter to each file. Columns go by name or by number from 1, and HDUs by name or from 0.
 *
 * @param hdus empty for all that hold a spectrum
 * @param air whether the wavelengths are in air
 * @param useFlags whether to drop the pixels that a quality or mask column marks
 * @param flagColumn the one column of flags to use
 * @param goodFlag the value of a flag that marks a good pixel
 * @param errorFiles none, or a file of errors for each spectrum, in the same order
 */
public record SpectrumFormat(
    @Nullable String wavelengthColumn,
    @Nullable String fluxColumn,
    @Nullable String errorColumn,
    @Nullable ErrorKind errorKind,
    List<String> hdus,
    @Nullable WavelengthUnit wavelengthUnit,
    @Nullable Boolean air,
    boolean useFlags,
    @Nullable String flagColumn,
    @Nullable Double goodFlag,
    List<InputFile> errorFiles) {
  public static final SpectrumFormat AUTOMATIC =
      new SpectrumFormat(
          null, null, null, null, List.of(), null, null, true, null, null, List.of());

  static final List<String> KEYS =
      List.of(
          "wavelength_column",
          "flux_column",
          "error_column",
          "error_kind",
          "hdu",
          "wavelength_unit",
          "air",
          "use_flags",
          "flag_column",
          "good_flag",
          "error_files");

  /** What the error column holds. */
  public enum ErrorKind implements Labelled {
    SIGMA,
    VARIANCE,
    INVERSE_VARIANCE,
    /** There is none: the errors are estimated from the scatter of the flux. */
    ESTIMATE
  }

  public SpectrumFormat {
    hdus = List.copyOf(hdus);
    errorFiles = List.copyOf(errorFiles);
  }

  /** With the flags and errors that each file has. */
  public SpectrumFormat(
      @Nullable String wavelengthColumn,
      @Nullable String fluxColumn,
      @Nullable String errorColumn,
      @Nullable ErrorKind errorKind,
      List<String> hdus,
      @Nullable WavelengthUnit wavelengthUnit,
      @Nullable Boolean air,
      boolean useFlags) {
    this(
        wavelengthColumn,
        fluxColumn,
        errorColumn,
        errorKind,
        hdus,
        wavelengthUnit,
        air,
        useFlags,
        null,
        null,
        List.of());
  }

  static SpectrumFormat read(RecipeTable format) {
    return new SpectrumFormat(
        column(format, "wavelength_column"),
        column(format, "flux_column"),
        column(format, "error_column"),
        format.choice("error_kind", ErrorKind.class).orElse(null),
        format.parsedList("hdu", SpectrumFormat::upperCase, name -> name),
        format.parsed("wavelength_unit", WavelengthUnit::named, WavelengthUnit::label).orElse(null),
        format.flag("air").orElse(null),
        format.flag("use_flags", true),
        column(format, "flag_column"),
        format.number("good_flag").orElse(null),
        format.files("error_files"));
  }

  static @Nullable String column(RecipeTable format, String key) {
    return format.parsed(key, name -> name, name -> name).orElse(null);
  }

  private static String upperCase(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
