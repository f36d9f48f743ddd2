package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** Finds the spectra in a FITS file: the HDUs that the recipe names, or else all that hold one. */
final class FitsSpectra {
  private FitsSpectra() {}

  static List<Dataset> datasets(
      byte[] bytes, String label, SpectrumFormat format, Keywords inherited, Remarks remarks) {
    List<Hdu> all = Hdu.all(bytes, label);
    Keywords primary = all.get(0).keywords().over(fromSideTables(all)).over(inherited);
    // ULLYSES counts the primary HDU among its extensions.
    int counted = all.size() - (all.get(all.size() - 1).name().equals("PROVENANCE") ? 0 : 1);
    if (all.size() > 1 && all.get(0).keywords().number("NEXTEND").orElse(0.0) > counted) {
      remarks.add(
          NoticeCode.FILE_INCOMPLETE,
          "A FITS file has fewer extensions than its NEXTEND states. Check that it is complete.");
    }
    List<Hdu> hdus = chosen(all, label, format).stream().filter(hdu -> !hdu.isEmpty()).toList();
    if (hdus.stream()
        .anyMatch(
            hdu ->
                hdu.keywords().flag("ZIMAGE").orElse(false)
                    || hdu.keywords().flag("ZTABLE").orElse(false))) {
      throw new H2arcException(
          label + ": the data is tile-compressed. Unpack the file with funpack.");
    }
    List<Dataset> tables = new ArrayList<>();
    hdus.stream()
        .filter(Hdu::isTable)
        .forEach(hdu -> tables.addAll(FitsTable.datasets(hdu, primary)));
    List<Dataset> recognised =
        tables.stream().filter(table -> ColumnChoice.isRecognised(table, format)).toList();
    if (!recognised.isEmpty()) {
      return recognised;
    }
    List<Hdu> images = hdus.stream().filter(hdu -> !hdu.isTable()).toList();
    if (images.stream().anyMatch(FitsImages::isThin)) {
      return FitsImages.datasets(
          images.stream().filter(FitsImages::isThin).toList(), primary, remarks);
    }
    List<Dataset> candidates =
        tables.stream().filter(table -> table.columns().size() >= 2).toList();
    if (candidates.isEmpty()) {
      throw new H2arcException(label + ": " + whyNone(images, primary));
    }
    if (format.hdus().isEmpty() && hdus.stream().filter(Hdu::isTable).count() > 1) {
      throw candidates
          .get(0)
          .ambiguous(
              "no table of HDUs " + list(all) + " has the usual names",
              "hdu, wavelength_column, flux_column and error_column");
    }
    return candidates;
  }

  /** What ULLYSES, HASP and UVES SQUAD say in tables, where others have keywords. */
  private static Keywords fromSideTables(List<Hdu> all) {
    Map<String, String> values = new HashMap<>();
    for (Hdu hdu : all.stream().filter(hdu -> hdu.isTable() && !hdu.isEmpty()).toList()) {
      if (hdu.name().equals("PROVENANCE")) {
        values.put(SamePhotons.SOURCES, String.join(" ", FitsTable.texts(hdu, "FILENAME")));
      } else if (hdu.name().equals("COMBINEDSPECINFO")) {
        // The rows run from blue to red, and H2 lies at the blue end of a quasar's spectrum.
        FitsTable.datasets(hdu, Keywords.NONE).stream()
            .flatMap(table -> table.read("nomresolpower").stream())
            .flatMapToDouble(Arrays::stream)
            .filter(power -> power > 0)
            .findFirst()
            .ifPresent(power -> values.put("RESPOWER", Numbers.shortest(power)));
      }
    }
    return new Keywords(values, List.of());
  }

  private static List<Hdu> chosen(List<Hdu> all, String label, SpectrumFormat format) {
    for (String wanted : format.hdus()) {
      if (all.stream().noneMatch(hdu -> answers(hdu, wanted))) {
        throw new H2arcException(
            label
                + ": there is no HDU "
                + Excerpt.quoted(wanted)
                + ", only "
                + list(all)
                + ". Correct hdu in the recipe's [format].");
      }
    }
    return all.stream()
        .filter(
            hdu ->
                format.hdus().isEmpty()
                    || format.hdus().stream().anyMatch(wanted -> answers(hdu, wanted)))
        .toList();
  }

  private static boolean answers(Hdu hdu, String wanted) {
    return wanted.equals(hdu.name())
        || wanted.equals(Integer.toString(hdu.index()))
        || (hdu.index() == 0 && wanted.equals("PRIMARY"));
  }

  private static String whyNone(List<Hdu> images, Keywords primary) {
    if (!images.isEmpty()) {
      return "this is a two-dimensional image. Extract the spectrum from it first.";
    }
    return FuseFiles.isFuse(primary)
        ? "the file holds no spectrum, as the \"all\" file of a single exposure does not. Use the"
            + " observation's *00000all*fcal.fit, or the exposure's files for single segments."
        : "the file holds no table or image with data. Check that it is the spectrum, and is complete.";
  }

  private static String list(List<Hdu> hdus) {
    return Excerpt.list(
        hdus.stream().map(hdu -> (hdu.index() + " " + hdu.name()).strip()).toList());
  }
}
