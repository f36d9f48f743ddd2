package org.h2arc.builder.profile.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.fit.Linearisation;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Layout;
import org.h2arc.builder.profile.model.LevelLines;
import org.h2arc.builder.profile.model.LineProfile;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Samples;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.store.diff.Change;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/** The lines of one species in one cloud, as they lie in the windows of a fit. */
final class CloudLines implements CloudData {
  /** What a line whose core is masked or off the edge keeps, of the best line's information. */
  private static final double WING_SHARE = 0.01;

  /**
   * Below this squared signal-to-noise ratio per resolution element, even black lines are unseen.
   */
  private static final double LEAST_INFORMATION = 1;

  /** A line this far outside a window may reach into it under another structure. */
  private static final double NEAR_KMS = 300;

  /**
   * One line in one window.
   *
   * @param line its place among the level's lines that are in the data
   * @param light the transmission of all other lines, by cell
   */
  private record Site(int line, double positionKms, double[] light) {}

  private final JointFit fit;
  private final Problem problem;
  private final SampledSpecies subject;
  private final List<List<Line>> levels = new ArrayList<>();

  /** By level, then by window. */
  private final List<List<List<Site>>> sites = new ArrayList<>();

  CloudLines(JointFit fit, SampledSpecies subject) {
    this.fit = fit;
    this.subject = subject;
    problem = fit.problem();
    for (int level = 0; level < subject.levels(); level++) {
      addLevel(level);
    }
  }

  private int absorber(int part, int level) {
    return problem
        .layout()
        .find(new Absorber.Key(subject.cloud(), part, subject.species(), level))
        .orElseThrow();
  }

  private int[] absorbers(int level) {
    return subject.absorbers(problem, level);
  }

  private void addLevel(int level) {
    int[] parts = absorbers(level);
    IntPredicate isPart = absorber -> Arrays.stream(parts).anyMatch(part -> part == absorber);
    List<double[]> others = problem.perWindow(w -> fit.model().cellsWithout(isPart, w));
    LevelLines lines = problem.linesOf(parts[0]);
    double[] information = information(lines, parts, others);
    if (StatUtils.sum(information) * fwhmKms() < LEAST_INFORMATION) {
      levels.add(List.of());
      sites.add(List.of());
      return;
    }
    double floor = WING_SHARE * StatUtils.max(information);
    List<List<LineProfile>> profiles =
        Arrays.stream(parts).mapToObj(part -> fit.parameters().profiles(part, false)).toList();
    int[] seen =
        IntStream.range(0, information.length)
            .filter(line -> information[line] > 0 || touchesAWindow(profiles.get(0).get(line)))
            .toArray();
    levels.add(
        Arrays.stream(seen)
            .mapToObj(line -> Line.of(lines.lines().get(line), Math.max(floor, information[line])))
            .toList());
    sites.add(problem.perWindow(w -> sites(w, parts, profiles, seen, others.get(w))));
  }

  private boolean touchesAWindow(LineProfile line) {
    return IntStream.range(0, problem.windows().size())
        .anyMatch(w -> !fit.parameters().place(List.of(line), subject.centreKms(), w).isEmpty());
  }

  /** For each line, the mean over its breadth, summed over the windows that hold it. */
  private double[] information(LevelLines lines, int[] parts, List<double[]> others) {
    Parameters best = fit.parameters();
    double[] information = new double[lines.lines().size()];
    double widthKms =
        Arrays.stream(parts).mapToDouble(part -> typicalWidthKms(lines, part)).max().orElseThrow();
    for (int w = 0; w < others.size(); w++) {
      SpectrumModel.Part window = fit.model().part(w);
      Samples bins = problem.windows().get(w).bins();
      double[] light = window.blur().transmit(others.get(w));
      double reachKms = best.fwhmKms(w) + widthKms;
      double share =
          fit.model().continuum(problem.windows().get(w).segment()).prior().informationShare();
      for (int line = 0; line < information.length; line++) {
        double centreKms = lines.positionKms(line) + best.shiftKms(subject.centreKms(), w);
        for (int bin :
            bins.within(new Interval(centreKms - reachKms, centreKms + reachKms)).toArray()) {
          double signal =
              window.weighting().weight()[bin] * window.continuum().mean()[bin] * light[bin];
          information[line] += share * signal * signal / (2 * reachKms);
        }
      }
    }
    return information;
  }

  private double typicalWidthKms(LevelLines lines, int absorber) {
    Transition line = lines.lines().get(lines.lines().size() / 2);
    double milliAngstrom =
        EquivalentWidths.milliAngstrom(
            line, fit.parameters().logN(absorber), fit.parameters().bKms(absorber));
    return 1e-3 * milliAngstrom / line.wavelengthA() * Observation.LIGHT_KMS;
  }

  /** Each line is lit through all the others, those of its own level among them. */
  private List<Site> sites(
      int window, int[] parts, List<List<LineProfile>> profiles, int[] seen, double[] others) {
    Interval rangeKms = problem.windows().get(window).rangeKms();
    List<Site> found = new ArrayList<>();
    double[] earlier = others.clone();
    for (int k = 0; k < seen.length; k++) {
      List<LineProfile.Placement> placed = new ArrayList<>();
      for (int part = 0; part < parts.length; part++) {
        placed.addAll(
            fit.parameters()
                .place(
                    List.of(profiles.get(part).get(seen[k])),
                    fit.parameters().velocityKms(parts[part]),
                    window));
      }
      double positionKms = profiles.get(0).get(seen[k]).positionKms();
      double fromCentreKms = Math.abs(positionKms + subject.centreKms() - rangeKms.centre());
      if (!placed.isEmpty() || fromCentreKms < rangeKms.length() / 2 + NEAR_KMS) {
        found.forEach(site -> placed.forEach(line -> line.dim(site.light)));
        found.add(new Site(k, positionKms, earlier.clone()));
        placed.forEach(line -> line.dim(earlier));
      }
    }
    return found;
  }

  @Override
  public double cellKms() {
    return problem.cellKms();
  }

  @Override
  public double fwhmKms() {
    return IntStream.range(0, problem.windows().size())
        .mapToDouble(fit.parameters()::fwhmKms)
        .min()
        .orElseThrow();
  }

  @Override
  public List<List<Line>> levels() {
    return levels;
  }

  @Override
  public Structure best() {
    Parameters best = fit.parameters();
    List<Structure.Part> parts = new ArrayList<>();
    for (int index = 0; index < absorbers(0).length; index++) {
      int part = index;
      int[] byLevel =
          IntStream.range(0, subject.levels()).map(level -> absorber(part, level)).toArray();
      parts.add(
          new Structure.Part(
              best.velocityKms(byLevel[0]) - subject.centreKms(),
              Arrays.stream(byLevel).mapToDouble(best::lnB).toArray(),
              Arrays.stream(byLevel).mapToDouble(best::logN).toArray()));
    }
    return new Structure(Model.INDEPENDENT, parts);
  }

  @Override
  public double velocitySigmaKms() {
    return Arrays.stream(absorbers(0))
        .map(problem.layout()::velocity)
        .mapToDouble(fit.priors()::precision)
        .map(precision -> precision == 0 ? 0 : 1 / Math.sqrt(precision))
        .max()
        .orElseThrow();
  }

  @Override
  public Linearisation.Quadratic price(List<List<Change>> changes) {
    List<double[][]> inBins =
        IntStream.range(0, changes.size())
            .boxed()
            .flatMap(
                level ->
                    changes.get(level).parallelStream()
                        .map(change -> inBins(level, change))
                        .toList()
                        .stream())
            .toList();
    Layout layout = problem.layout();
    BitSet own = new BitSet();
    for (int level = 0; level < levels.size(); level++) {
      for (int absorber : absorbers(level)) {
        own.set(layout.velocity(absorber));
        if (!levels.get(level).isEmpty()) {
          own.set(layout.logN(absorber));
          own.set(layout.lnB(absorber));
        }
      }
    }
    return fit.linearisation().quadratic(inBins, fit.priors(), own::get);
  }

  /** The change in the transmission of every window's bins. */
  private double[][] inBins(int level, Change change) {
    double[][] depths = new double[levels.get(level).size()][];
    Arrays.setAll(depths, line -> padded(change.of(line)));
    double[][] bins = new double[problem.windows().size()][];
    for (int w = 0; w < bins.length; w++) {
      double[] cells = new double[problem.windows().get(w).cells().count()];
      for (Site site : sites.get(level).get(w)) {
        LineProfile profile =
            new LineProfile(site.positionKms, depths[site.line], new double[0], new double[0]);
        for (LineProfile.Placement placed :
            fit.parameters().place(List.of(profile), subject.centreKms(), w)) {
          double[] depth = placed.shift(profile.depth());
          for (int i = 0; i < depth.length; i++) {
            cells[placed.from() + i] -= depth[i] * site.light[placed.from() + i];
          }
        }
      }
      bins[w] = fit.model().part(w).blur().apply(cells);
    }
    return bins;
  }

  private static double[] padded(double[] depth) {
    double[] padded = new double[depth.length + 2 * LineProfile.PADDING];
    System.arraycopy(depth, 0, padded, LineProfile.PADDING, depth.length);
    return padded;
  }
}
