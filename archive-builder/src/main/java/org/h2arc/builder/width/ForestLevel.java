package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.forest.Aperture;
import org.h2arc.builder.forest.Trials;
import org.h2arc.builder.forest.WindowDepths;
import org.h2arc.builder.forest.WindowLikelihood;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;

/** One level's likelihood from windows that may each hold foreign lines, and its tests. */
final class ForestLevel {
  /**
   * The cloud as a whole has passed a harder test, so a level needs only 2 sigma without a line.
   */
  private static final double NEEDED_WITHOUT_LINE_SIGMA = 2;

  /** A level must beat this share of the trials at other velocities. */
  private static final double TRIALS_BEATEN = 0.99;

  /** The tests try every so many nodes, in log N and in b. */
  private static final int TEST_STRIDE = 2;

  private final int j;
  private final List<ForestLine> lines;
  private final GridSettings grid;
  private final WindowDepths.Nodes nodes;
  private final List<WindowDepths> depths;
  private final List<WindowLikelihood> likelihoods;
  private final double[] ofFlanks;
  private final double[] logRatio;
  private final int best;

  /** From the lines that are used. */
  ForestLevel(int j, List<ForestLine> lines, GridSettings grid, double blurSigmaKms) {
    this.j = j;
    this.lines = lines;
    this.grid = grid;
    nodes = WindowDepths.Nodes.covering(grid.logN(), grid.bKms());
    depths = depths(0, blurSigmaKms);
    likelihoods = lines.stream().map(line -> line.likelihood(0)).toList();
    ofFlanks =
        tabulate(
            depths(1, blurSigmaKms),
            lines.stream().map(ForestLine::flanks).toList(),
            new double[grid.logN().count() * grid.bKms().count()]);
    logRatio = tabulate(depths, likelihoods, ofFlanks);
    best =
        IntStream.range(0, logRatio.length).reduce(0, (a, b) -> logRatio[b] > logRatio[a] ? b : a);
  }

  /** For windows that lie so many of their lengths from the lines. */
  private List<WindowDepths> depths(int lengthsAway, double blurSigmaKms) {
    return lines.parallelStream()
        .map(
            line -> {
              double lengthKms = line.windows().lengthKms();
              return new WindowDepths(
                  line.transition(),
                  new Aperture(lengthsAway * lengthKms, lengthKms, blurSigmaKms),
                  nodes);
            })
        .toList();
  }

  /** Whether the level would count as detected, taken at face value. */
  boolean showsSignal() {
    return 2 * logRatio[best] >= Posteriors.DETECTION_DELTA_CHI_SQUARE;
  }

  boolean hasOnlyBounds() {
    return !lines.isEmpty() && lines.stream().allMatch(ForestLine::blended);
  }

  /** Whether the signal is that of a damped level, and the windows allow it, to their noise. */
  boolean looksDamped() {
    if (!showsSignal() || !RoughCloud.tooDamped(bestLogN())) {
      return false;
    }
    double bound = ofFlanks[best];
    for (int i = 0; i < lines.size(); i++) {
      bound += likelihoods.get(i).asUpperBound().logRatio(bestTransmission(lines.get(i)));
    }
    return -2 * bound < Confirmation.PROOF + lines.size();
  }

  double bestLogN() {
    return grid.logN().at(best / grid.bKms().count());
  }

  LevelLikelihood atFaceValue() {
    return likelihood(logRatio);
  }

  /**
   * For a level that is not detected. Dark windows then earn a column so little that there is no
   * detection, and cannot outweigh one clean line. If they do hold a signal, every column that the
   * windows allow stays open, so that the limit lies above it.
   */
  LevelLikelihood asLimit() {
    double most = Confirmation.REDUCED / 2;
    double least = logRatio[best] > most ? 0 : Double.NEGATIVE_INFINITY;
    List<WindowLikelihood> bounds =
        likelihoods.stream().map(WindowLikelihood::asUpperBound).toList();
    double[] values = tabulate(depths, bounds, ofFlanks);
    Arrays.setAll(
        values,
        cell -> Math.max(values[cell] + least, Math.min(values[cell] + most, logRatio[cell])));
    return likelihood(values);
  }

  /** What the best cell lets through a line's window; everything, for a line that is not used. */
  double bestTransmission(ForestLine line) {
    int index = lines.indexOf(line);
    int columns = grid.bKms().count();
    Axis logN = new Axis(bestLogN(), 1, 1);
    return index < 0 ? 1 : depths.get(index).transmission(logN, grid.bKms().at(best % columns))[0];
  }

  /**
   * @param claimed whether known H2 darkens a position, which is then no part of chance
   */
  DetectionTest test(DoublePredicate claimed, double elementKms) {
    List<double[]> models = new ArrayList<>();
    for (int b = 0; b < nodes.lnB().count(); b += TEST_STRIDE) {
      for (int n = 0; n < nodes.logN().count(); n += TEST_STRIDE) {
        models.add(transmissions(n, b));
      }
    }
    return new DetectionTest(
        j,
        Trials.significance(bestOf(models, likelihoods)),
        Trials.lineLoss(
            models.stream().map(model -> byLine(model, likelihoods)).toList(),
            lines.stream().map(line -> line.transition().name()).toList(),
            NEEDED_WITHOUT_LINE_SIGMA),
        Trials.elsewhere(
            offsetKms -> bestOf(models, shifted(offsetKms, claimed)),
            elementKms,
            TRIALS_BEATEN,
            Math.sqrt(Posteriors.DETECTION_DELTA_CHI_SQUARE)));
  }

  private double[] transmissions(int logNNode, int bNode) {
    return depths.stream().mapToDouble(line -> line.transmission(logNNode, bNode)).toArray();
  }

  private List<WindowLikelihood> shifted(double offsetKms, DoublePredicate claimed) {
    return lines.stream()
        .map(
            line ->
                claimed.test(line.position() + offsetKms)
                    ? line.likelihood(offsetKms).asUpperBound()
                    : line.likelihood(offsetKms))
        .toList();
  }

  private static double[] byLine(double[] transmissions, List<WindowLikelihood> windows) {
    double[] logRatios = new double[transmissions.length];
    Arrays.setAll(logRatios, line -> windows.get(line).logRatio(transmissions[line]));
    return logRatios;
  }

  private static double bestOf(List<double[]> models, List<WindowLikelihood> windows) {
    double best = Double.NEGATIVE_INFINITY;
    for (double[] model : models) {
      double sum = 0;
      for (int line = 0; line < model.length; line++) {
        sum += windows.get(line).logRatio(model[line]);
      }
      best = Math.max(best, sum);
    }
    return best;
  }

  /** Adds to a copy of a log likelihood, which is indexed as a {@link LikelihoodGrid} is. */
  private double[] tabulate(
      List<WindowDepths> depths, List<WindowLikelihood> windows, double[] start) {
    int columns = grid.bKms().count();
    double[] sums = start.clone();
    for (int b = 0; b < columns; b++) {
      double[] atB = new double[grid.logN().count()];
      for (int line = 0; line < depths.size(); line++) {
        double[] transmission = depths.get(line).transmission(grid.logN(), grid.bKms().at(b));
        WindowLikelihood window = windows.get(line);
        for (int n = 0; n < transmission.length; n++) {
          atB[n] += window.logRatio(transmission[n]);
        }
      }
      for (int n = 0; n < atB.length; n++) {
        sums[n * columns + b] += atB[n];
      }
    }
    return sums;
  }

  private LevelLikelihood likelihood(double[] values) {
    double deltaChiSquare = 2 * Arrays.stream(values).max().orElseThrow();
    return new LevelLikelihood(
        j, lines.size(), deltaChiSquare, LikelihoodGrid.of(grid.logN(), grid.bKms(), values));
  }
}
