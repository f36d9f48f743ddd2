package org.h2arc.builder.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Trend;

/**
 * Spectra kept as images. Each row of an image is a column of the spectrum; images of one length
 * that follow each other, as SCI and ERR do, belong together; a wavelength solution comes first.
 */
final class FitsImages {
  /**
   * More rows than this make a two-dimensional spectrum, not a stack of flux, error and the like.
   */
  private static final int MOST_ROWS = 16;

  private static final Pattern ERROR_WORDS = Pattern.compile("\\b(sigma|error|uncertainty)\\b");

  private final Hdu first;
  private final Keywords keywords;
  private final int pixels;
  private final List<Column> columns = new ArrayList<>();
  private final List<Supplier<double[]>> values = new ArrayList<>();

  private FitsImages(Hdu first, Keywords primary, int pixels) {
    this.first = first;
    this.keywords = first.keywords().over(primary);
    this.pixels = pixels;
  }

  static List<Dataset> datasets(List<Hdu> images, Keywords primary, Remarks remarks) {
    List<FitsImages> groups = new ArrayList<>();
    for (Hdu image : images) {
      long pixels = image.axes().stream().mapToLong(length -> length).max().orElseThrow();
      Limits.PIXELS.check(pixels, image.place());
      if (groups.isEmpty() || !groups.get(groups.size() - 1).continuesWith(image, pixels)) {
        groups.add(new FitsImages(image, primary, (int) pixels));
      }
      groups.get(groups.size() - 1).add(image);
    }
    return groups.stream().map(group -> group.dataset(remarks)).toList();
  }

  /** Whether an image is thin enough to be a spectrum. */
  static boolean isThin(Hdu image) {
    return image.axes().stream().filter(length -> length > MOST_ROWS).count() <= 1
        && rows(image) <= MOST_ROWS;
  }

  private static long rows(Hdu image) {
    return image.axes().stream()
        .sorted()
        .limit(image.axes().size() - 1L)
        .reduce(1L, (a, b) -> a * b);
  }

  private boolean continuesWith(Hdu image, long length) {
    boolean repeats =
        !image.name().isEmpty()
            && columns.stream().anyMatch(column -> column.name().equals(image.name()));
    return length == pixels && !repeats && rows(image) == 1 && !FuseFiles.isSegment(image.name());
  }

  private void add(Hdu image) {
    int rows = (int) rows(image);
    boolean pixelsFastest = image.axes().get(0) == pixels;
    for (int i = 0; i < rows; i++) {
      int start = pixelsFastest ? i * pixels : i;
      int stride = pixelsFastest ? 1 : rows;
      String name = rows == 1 ? image.name() : rowName(image.keywords(), i + 1);
      columns.add(
          new Column(
              columns.size(), name, rows == 1 ? image.keywords().text("BUNIT").orElse("") : ""));
      values.add(() -> row(image, start, stride));
    }
  }

  /** IRAF describes its bands, and UVES_popler its arrays, in a few words. */
  private static String rowName(Keywords header, int number) {
    String words =
        header
            .text("BANDID" + number, "ARRAY" + number, "ROW" + number)
            .orElse("")
            .toLowerCase(Locale.ROOT);
    if (ERROR_WORDS.matcher(words).find()) {
      return header.word("BANDID" + (number - 1), "ARRAY" + (number - 1)).contains("ERROR")
          ? words
          : "error";
    }
    return number == 1 && words.contains("spectrum") ? "flux" : words;
  }

  private double[] row(Hdu image, int start, int stride) {
    Keywords header = image.keywords();
    Limits.TABLE_CELLS.check(pixels * rows(image), image.place());
    double[] all =
        image.decoding(
            () ->
                Hdu.physical(
                    image.fill(image.layout()).getKernel(),
                    header.number("BSCALE").orElse(1.0),
                    header.number("BZERO").orElse(0.0),
                    header.number("BLANK")));
    if (all.length != pixels * rows(image)) {
      throw image.damaged("the image is not the size of its axes");
    }
    double[] row = new double[pixels];
    for (int i = 0; i < pixels; i++) {
      row[i] = all[start + i * stride];
    }
    return row;
  }

  /** The wavelengths first and then the flux, so that an unnamed error is the third column. */
  private Dataset dataset(Remarks remarks) {
    List<Column> named = new ArrayList<>();
    List<Supplier<double[]>> all = new ArrayList<>();
    Optional<Column> own = columns.stream().filter(this::holdsWavelengths).findFirst();
    if (own.isPresent()) {
      named.add(
          new Column(
              0, Role.of(own.get()).isEmpty() ? "wavelength" : own.get().name(), own.get().unit()));
      all.add(values.get(own.get().index()));
    } else {
      int axis = first.axes().indexOf((long) pixels) + 1;
      WavelengthSolution solution = WavelengthSolution.of(keywords, axis, first.place(), remarks);
      named.add(new Column(0, "wavelength", solution.unit()));
      all.add(() -> solution.wavelengths(pixels));
    }
    for (Column column : columns) {
      if (own.filter(column::equals).isEmpty()) {
        boolean isFlux =
            named.size() == 1 && Role.FLUX.among(columns).isEmpty() && Role.of(column).isEmpty();
        named.add(new Column(named.size(), isFlux ? "flux" : column.name(), column.unit()));
        all.add(values.get(column.index()));
      }
    }
    return new Dataset(first.place(), first.name(), keywords, named, all);
  }

  /**
   * A column holds wavelengths if its name says so, or if it only rises or only falls, as no
   * measured flux does.
   */
  private boolean holdsWavelengths(Column column) {
    return Role.of(column)
        .map(role -> role == Role.WAVELENGTH || role == Role.LOG_WAVELENGTH)
        .orElseGet(() -> columns.size() > 1 && isWavelengthLike(values.get(column.index()).get()));
  }

  /** An error that grows smoothly runs one way too, but is nowhere near a wavelength in size. */
  private boolean isWavelengthLike(double[] row) {
    boolean solved = keywords.number("CRVAL1").filter(value -> value > 1).isPresent();
    return Trend.runsOneWay(row) && row[0] > (solved ? 85 : 0.085);
  }
}
