package org.h2arc.builder.profile.spread;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Observation;

/**
 * One of STScI's line-spread tables for COS: a first row of wavelengths, then a row for each
 * detector pixel, with the line's centre in the middle one. A first column may number the pixels.
 *
 * @param curves one for each wavelength, over the same pixels, each with a sum of one
 */
record WavelengthTable(double[] wavelengthsA, List<Curve> curves) {
  private static final Pattern WAVELENGTH =
      Pattern.compile("([5-9]\\d{2}|[1-9]\\d{3,4})(\\.\\d*)?[A\u00c5]?");

  /** The tables have a column every 50 Angstrom at most, and stop as far short of a mode's ends. */
  private static final double EXTRAPOLATED_A = 50;

  /** Nothing if the text does not begin with a row of wavelengths. */
  static Optional<WavelengthTable> read(String text, String label) {
    List<String> lines = text.lines().toList();
    int[] filled =
        IntStream.range(0, lines.size())
            .filter(i -> !lines.get(i).isBlank() && !lines.get(i).strip().startsWith("#"))
            .toArray();
    List<String> header = filled.length < 2 ? List.of() : cells(lines.get(filled[0]));
    List<String> named =
        !header.isEmpty() && header.get(0).matches("\\p{L}.*")
            ? header.subList(1, header.size())
            : header;
    if (named.isEmpty() || !named.stream().allMatch(cell -> WAVELENGTH.matcher(cell).matches())) {
      return Optional.empty();
    }
    double[] wavelengthsA =
        named.stream()
            .mapToDouble(cell -> Double.parseDouble(cell.replaceFirst("[A\u00c5]$", "")))
            .toArray();
    if (IntStream.range(1, wavelengthsA.length)
        .anyMatch(k -> wavelengthsA[k] <= wavelengthsA[k - 1])) {
      throw new H2arcException(
          label
              + ", line "
              + (filled[0] + 1)
              + ": the wavelengths must increase from column to column. Sort them.");
    }
    int width =
        Math.max(header.size(), Math.min(named.size() + 1, cells(lines.get(filled[1])).size()));
    double[][] rows =
        Arrays.stream(filled)
            .skip(1)
            .mapToObj(i -> numbers(lines.get(i), width, label + ", line " + (i + 1)))
            .toArray(double[][]::new);
    int first = width - named.size();
    double[] pixels = new double[rows.length];
    Arrays.setAll(pixels, i -> first == 0 ? i : rows[i][0]);
    double centre = pixels[0] < 0 ? 0 : (pixels[0] + pixels[pixels.length - 1]) / 2;
    Arrays.setAll(pixels, i -> pixels[i] - centre);
    List<Curve> curves =
        IntStream.range(first, width)
            .mapToObj(
                k ->
                    normalised(
                        Curve.checked(
                            label,
                            pixels,
                            Arrays.stream(rows).mapToDouble(row -> row[k]).toArray())))
            .toList();
    return Optional.of(new WavelengthTable(wavelengthsA, curves));
  }

  private static List<String> cells(String line) {
    return Arrays.stream(line.split("[\\h,;\"]+")).filter(cell -> !cell.isEmpty()).toList();
  }

  private static double[] numbers(String line, int width, String place) {
    List<String> cells = cells(line);
    try {
      if (cells.size() == width) {
        return cells.stream().mapToDouble(Double::parseDouble).toArray();
      }
    } catch (NumberFormatException e) {
      throw new H2arcException(
          place
              + ": a cell is not a number, in "
              + Excerpt.quoted(line.strip())
              + ". Use the table as STScI distributes it.",
          e);
    }
    throw new H2arcException(
        place
            + ": "
            + cells.size()
            + " cells where the table has "
            + width
            + " columns. Use the table as STScI distributes it.");
  }

  private static Curve normalised(Curve curve) {
    double sum = StatUtils.sum(curve.weights());
    return new Curve(
        curve.offsets(), Arrays.stream(curve.weights()).map(weight -> weight / sum).toArray());
  }

  /** Interpolated in a straight line between columns, and the nearer end's beyond them. */
  Curve curveAt(double wavelengthA) {
    if (curves.size() == 1) {
      return curves.get(0);
    }
    int k = Vectors.intervalOf(wavelengthA, wavelengthsA);
    double t =
        Vectors.clamp(
            (wavelengthA - wavelengthsA[k]) / (wavelengthsA[k + 1] - wavelengthsA[k]), 0, 1);
    double[] weights = new double[curves.get(k).weights().length];
    Vectors.add(weights, 1 - t, curves.get(k).weights());
    Vectors.add(weights, t, curves.get(k + 1).weights());
    return new Curve(curves.get(k).offsets(), weights);
  }

  Kernel at(double wavelengthA, double pixelA, String label) {
    Curve curve = curveAt(wavelengthA);
    double kmsPerPixel = pixelA * Observation.LIGHT_KMS / wavelengthA;
    curve.checkScale(label, kmsPerPixel);
    boolean beyond =
        wavelengthA < wavelengthsA[0] - EXTRAPOLATED_A
            || wavelengthA > wavelengthsA[wavelengthsA.length - 1] + EXTRAPOLATED_A;
    return curve.kernel(kmsPerPixel, "the recipe's table", beyond);
  }
}
