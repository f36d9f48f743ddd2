package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.statistics.Normal;
import org.h2arc.store.diff.Change;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Transition;

/**
 * A problem small enough for brute force: two levels of three isolated lines each, on a known
 * continuum. The truth is a narrow saturated part inside a weak broad one.
 */
final class SmallCloud implements CloudData {
  static final Interval LOG_N = new Interval(14, 18);
  static final Interval MAIN_B_KMS = new Interval(1.5, 8);
  static final Interval COMPANION_B_KMS = new Interval(2, 15);
  static final Interval VELOCITY_KMS = new Interval(-40, 40);
  static final double SPREAD_KMS = 8;
  static final double NOISE = 0.07;
  static final double[] PIXELS_KMS = Axis.spanning(-88, 88, 8).values();
  static final List<Line> LINES = List.of(line(0.002), line(0.008), line(0.03));

  private static final double FWHM_KMS = 20;
  private static final Axis FINE_KMS = Axis.spanning(-130, 130, 0.65);
  private static final double[][] FINE_TO_PIXELS = blur(FINE_KMS);

  private static final Structure TRUTH =
      new Structure(Model.SAME, List.of(part(0, 3, 15.8, 16), part(3, 9, 14, 14.5)));

  /** The absorption that is seen, by level, line and pixel. */
  private final double[][][] seen = new double[2][][];

  private final double velocitySigmaKms;

  SmallCloud(double velocitySigmaKms) {
    this.velocitySigmaKms = velocitySigmaKms;
    RandomGenerator random = new MersenneTwister(1);
    for (int level = 0; level < 2; level++) {
      seen[level] = new Profile(TRUTH, level).absorption(0);
      for (double[] line : seen[level]) {
        Arrays.setAll(line, pixel -> line[pixel] + NOISE * random.nextGaussian());
      }
    }
  }

  private static Line line(double f) {
    return Line.of(new Transition("f " + f, 0, 1050, f, 1.3e9), 1 / (NOISE * NOISE * 8));
  }

  static Structure.Part part(double velocityKms, double bKms, double... logN) {
    return new Structure.Part(velocityKms, Vectors.filled(logN.length, FastMath.log(bKms)), logN);
  }

  private static double[][] blur(Axis cellsKms) {
    double sigmaKms = FWHM_KMS / Normal.FWHM_PER_SIGMA;
    return Arrays.stream(PIXELS_KMS)
        .mapToObj(
            pixel ->
                Arrays.stream(cellsKms.values())
                    .map(
                        v -> cellsKms.step() * FastMath.exp(Normal.logDensity(v - pixel, sigmaKms)))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** One level's lines, the plain way: the whole Voigt function on a fine even grid. */
  static final class Profile {
    private final double[][] depth = new double[LINES.size()][FINE_KMS.count()];

    Profile(Structure structure, int level) {
      double[] bKms = structure.bKms(level);
      double[] columns = structure.columns(level);
      for (int part = 0; part < bKms.length; part++) {
        for (int i = 0; i < FINE_KMS.count(); i++) {
          double x = (FINE_KMS.at(i) - structure.parts().get(part).velocityKms()) / bKms[part];
          double shape = Voigt.hjerting(LINES.get(0).dampingKms() / bKms[part], x) / bKms[part];
          for (int line = 0; line < depth.length; line++) {
            depth[line][i] += columns[part] * LINES.get(line).strength() * shape;
          }
        }
      }
    }

    /** By line and pixel, with every column raised by so many dex. */
    double[][] absorption(double dex) {
      double scale = FastMath.pow(10, dex);
      return Arrays.stream(depth)
          .map(
              line ->
                  times(
                      FINE_TO_PIXELS,
                      Arrays.stream(line).map(tau -> -FastMath.expm1(-scale * tau)).toArray()))
          .toArray(double[][]::new);
    }
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  double chiSquare(int level, double[][] absorption) {
    double[] residual = whitened(level, absorption);
    return Vectors.dot(residual, residual);
  }

  /** Less that of the truth, which stands in for the best fit. */
  double chiSquare(Structure structure) {
    return IntStream.range(0, 2)
        .mapToDouble(
            level ->
                chiSquare(level, new Profile(structure, level).absorption(0))
                    - chiSquare(level, asFitted(level)))
        .sum();
  }

  private double[][] asFitted(int level) {
    return new Profile(best(), level).absorption(0);
  }

  private double[] whitened(int level, double[][] absorption) {
    int pixels = PIXELS_KMS.length;
    return IntStream.range(0, LINES.size() * pixels)
        .mapToDouble(
            i -> (seen[level][i / pixels][i % pixels] - absorption[i / pixels][i % pixels]) / NOISE)
        .toArray();
  }

  static UnknownParts prior() {
    return new UnknownParts(
        Model.doppler(), new DopplerPrior(MAIN_B_KMS, 2), SPREAD_KMS, COMPANION_B_KMS);
  }

  /** With a chi-square of zero everywhere. */
  StructureSpace blind() {
    return StructureSpace.of(this, prior(), LOG_N, VELOCITY_KMS, 55);
  }

  StructureSpace space(RandomGenerator random) {
    StructureSpace blind = blind();
    return blind.seeing(
        this,
        Stream.generate(() -> blind.draw(Model.INDEPENDENT, random).placed()).limit(100).toList());
  }

  @Override
  public double cellKms() {
    return FWHM_KMS / 6;
  }

  @Override
  public double fwhmKms() {
    return FWHM_KMS;
  }

  @Override
  public List<List<Line>> levels() {
    return List.of(LINES, LINES);
  }

  /** Of one part, as a first fit would be. */
  @Override
  public Structure best() {
    return new Structure(Model.SAME, List.of(part(1, 5, 15.4, 15.7)));
  }

  @Override
  public double velocitySigmaKms() {
    return velocitySigmaKms;
  }

  @Override
  public Linearisation.Quadratic price(List<List<Change>> changes) {
    List<double[]> columns = new ArrayList<>();
    List<Double> pulls = new ArrayList<>();
    int size = LINES.size() * PIXELS_KMS.length;
    for (int level = 0; level < 2; level++) {
      double[] residual = whitened(level, asFitted(level));
      for (Change change : changes.get(level)) {
        int cells = change.of(0).length;
        double[][] toPixels = blur(new Axis(-(cells - 1) / 2.0 * cellKms(), cellKms(), cells));
        double[] own =
            IntStream.range(0, LINES.size())
                .mapToObj(line -> times(toPixels, change.of(line)))
                .flatMapToDouble(Arrays::stream)
                .map(value -> value / NOISE)
                .toArray();
        double[] column = new double[2 * size];
        System.arraycopy(own, 0, column, level * size, size);
        columns.add(column);
        pulls.add(Vectors.dot(own, residual));
      }
    }
    double[][] all = columns.toArray(double[][]::new);
    return new Linearisation.Quadratic(
        columns.stream().map(column -> times(all, column)).toArray(double[][]::new),
        pulls.stream().mapToDouble(pull -> pull).toArray());
  }
}
