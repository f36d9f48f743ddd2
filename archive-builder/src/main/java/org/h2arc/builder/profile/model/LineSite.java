package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * Where one line of one absorber falls in a window.
 *
 * @param reachKms how far its blurred core extends on either side
 */
public record LineSite(int absorber, Transition line, double centreKms, double reachKms) {
  /** The reach of an unresolved line, in resolution elements. */
  private static final double UNRESOLVED_REACH = 0.75;

  /** The lines whose cores overlap each window. */
  public static List<List<LineSite>> perWindow(Parameters parameters) {
    Problem problem = parameters.problem();
    List<double[]> widthsKms =
        IntStream.range(0, problem.layout().absorbers())
            .mapToObj(a -> widthsKms(parameters, a))
            .toList();
    return problem.perWindow(w -> in(w, parameters, widthsKms));
  }

  private static double[] widthsKms(Parameters parameters, int absorber) {
    double logN = parameters.logN(absorber);
    double bKms = parameters.bKms(absorber);
    return parameters.problem().linesOf(absorber).lines().stream()
        .mapToDouble(
            line ->
                EquivalentWidths.milliAngstrom(line, logN, bKms)
                    * 1e-3
                    / line.wavelengthA()
                    * Observation.LIGHT_KMS)
        .toArray();
  }

  private static List<LineSite> in(int window, Parameters parameters, List<double[]> widthsKms) {
    Problem problem = parameters.problem();
    Interval rangeKms = problem.windows().get(window).rangeKms();
    double blurKms = UNRESOLVED_REACH * parameters.fwhmKms(window);
    List<LineSite> sites = new ArrayList<>();
    for (int absorber = 0; absorber < widthsKms.size(); absorber++) {
      LevelLines level = problem.linesOf(absorber);
      double shiftKms = parameters.shiftKms(parameters.velocityKms(absorber), window);
      for (int i = 0; i < level.lines().size(); i++) {
        double reachKms = blurKms + widthsKms.get(absorber)[i] / 2;
        LineSite site =
            new LineSite(absorber, level.lines().get(i), level.positionKms(i) + shiftKms, reachKms);
        if (site.rangeKms().overlaps(rangeKms)) {
          sites.add(site);
        }
      }
    }
    return sites;
  }

  /** The equivalent width, given the resolution element that the site was placed under. */
  public double widthKms(double fwhmKms) {
    return 2 * (reachKms - UNRESOLVED_REACH * fwhmKms);
  }

  public Interval rangeKms() {
    return new Interval(centreKms - reachKms, centreKms + reachKms);
  }

  /** Out to where the line is too faint to matter. */
  public Interval wholeRangeA() {
    return Positions.wavelengthA(new Interval(centreKms - 2 * reachKms, centreKms + 2 * reachKms));
  }
}
