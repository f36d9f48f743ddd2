package org.h2arc.builder.width;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.builder.simulation.Simulator;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;

/** A small simulated segment for tests, to which flaws can be added one at a time. */
public record Spectrum(Segment segment, double restFactor) {
  public static final LineList LINES = LineCatalogue.standard();

  /** Unit continuum with white noise, on FUSE's pixels. */
  public static Spectrum flat(double fromA, double toA, double signalToNoise, long seed) {
    double[] wavelength =
        IntStream.range(0, (int) ((toA - fromA) / 0.013))
            .mapToDouble(i -> fromA + 0.013 * i)
            .toArray();
    Random random = new Random(seed);
    double[] error = new double[wavelength.length];
    Arrays.fill(error, 1 / signalToNoise);
    double[] flux = Arrays.stream(error).map(sigma -> 1 + sigma * random.nextGaussian()).toArray();
    return of(wavelength, flux, error, 1);
  }

  public static Spectrum of(
      double[] wavelengthA, double[] flux, double[] error, double restFactor) {
    return new Spectrum(
        new Segment(
            "S1",
            "spectra.1",
            "",
            20,
            NumericArray.float64(wavelengthA),
            NumericArray.float64(flux),
            NumericArray.float64(error)),
        restFactor);
  }

  /** As a finer instrument would see the clouds that are added next. */
  public Spectrum resolving(double fwhmKms) {
    Segment s = segment;
    return new Spectrum(
        new Segment(s.name(), s.inputKey(), "", fwhmKms, s.wavelengthA(), s.flux(), s.error()),
        restFactor);
  }

  /** With one b, and columns from J = 0 up. */
  public static TrueCloud cloud(double velocityKms, double bKms, double... logN) {
    return TrueCloud.h2(velocityKms, logN, Arrays.stream(logN).map(n -> bKms).toArray());
  }

  public Spectrum with(TrueCloud... clouds) {
    return new Spectrum(Simulator.inject(segment, List.of(clouds), restFactor, 1), restFactor);
  }

  /** Multiplies the flux by a function of wavelength; NaN makes a gap. */
  public Spectrum times(DoubleUnaryOperator factor) {
    double[] wavelength = segment.wavelengthA().toDoubles();
    double[] flux = segment.flux().toDoubles();
    double[] error = segment.error().toDoubles();
    Arrays.setAll(flux, i -> flux[i] * factor.applyAsDouble(wavelength[i]));
    Arrays.setAll(error, i -> Double.isNaN(flux[i]) ? Double.NaN : error[i]);
    return of(wavelength, flux, error, restFactor);
  }

  /** An unresolved line that is not H2; a negative depth is emission. */
  public Spectrum withLine(double centreA, double depth) {
    return times(
        a -> 1 - depth * StrictMath.exp(-(a - centreA) * (a - centreA) / (2 * 0.03 * 0.03)));
  }

  /** A line of H I with b = 30 km/s, as a Lyman forest has. */
  public Spectrum withBroadLine(double centreA, double opticalDepth) {
    return times(a -> StrictMath.exp(-forestDepth(a - centreA, opticalDepth)));
  }

  /** Such lines at random, from barely seen to saturated. */
  public Spectrum withForest(int count, long seed) {
    Random random = new Random(seed);
    double[] wavelength = segment.wavelengthA().toDoubles();
    double[] centresA =
        random.doubles(count, wavelength[0], wavelength[wavelength.length - 1]).toArray();
    double[] depths = random.doubles(count, -3, 2).map(StrictMath::exp).toArray();
    return times(
        a ->
            StrictMath.exp(
                -IntStream.range(0, count)
                    .mapToDouble(k -> forestDepth(a - centresA[k], depths[k]))
                    .sum()));
  }

  private static double forestDepth(double offsetA, double central) {
    return Math.abs(offsetA) > 1 ? 0 : central * StrictMath.exp(-offsetA * offsetA / (0.1 * 0.1));
  }

  /** The same numbers in other units, or at a redshift. */
  public Spectrum scaled(double wavelengths, double fluxes, double errors) {
    return of(
        scaled(segment.wavelengthA(), wavelengths),
        scaled(segment.flux(), fluxes),
        scaled(segment.error(), errors),
        restFactor * wavelengths);
  }

  private static double[] scaled(NumericArray values, double factor) {
    return Arrays.stream(values.toDoubles()).map(value -> value * factor).toArray();
  }

  public Observation observation() {
    return new Observation("", restFactor, List.of(segment));
  }

  /** For a component called A, with any further recipe text before and after it. */
  MeasuredWidths measure(double velocityKms, String before, String after) {
    return WidthAnalysis.measure(observation(), recipe(velocityKms, before, after), LINES);
  }

  MeasuredWidths measure(double velocityKms) {
    return measure(velocityKms, "", "");
  }

  static Recipe recipe(double velocityKms, String before, String after) {
    String text =
        "name = 'test'\nspectra = ['s']\n"
            + before
            + "\n[[component]]\nname = 'A'\nvelocity = "
            + velocityKms
            + "\n"
            + after;
    Blob bytes = Blob.of(text.getBytes(StandardCharsets.UTF_8));
    return RecipeReader.read(
        new InputFile("recipe", "r", "r", bytes),
        name -> List.of(new InputSource.Match(name, bytes)));
  }
}
