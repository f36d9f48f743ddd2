package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;

/**
 * Everything that absorbs: the recipe's components, the clouds that it leaves out, the local gas.
 *
 * @param fitted the components to measure
 * @param unlisted the clouds that the search found and the recipe does not have
 * @param commonOffsetKms by how much the search finds the recipe's clouds off, on average
 * @param absorbing the lines of all of them that are not negligible
 */
record Roster(
    List<RoughCloud> fitted,
    List<Target> targets,
    List<Peak> unlisted,
    double commonOffsetKms,
    List<ExpectedLine> absorbing) {
  /** A peak within this many resolution elements of a component is that component. */
  private static final double MATCH = 1.1;

  static Roster of(FirstPass firstPass, Recipe recipe, VelocitySearch search) {
    List<ComponentSettings> listed =
        recipe.components().stream().filter(c -> c.velocityKms() != null).toList();
    List<Double> velocities =
        listed.stream().map(c -> Objects.requireNonNull(c.velocityKms())).toList();
    List<Peak> peaks = search.peaks().stream().filter(Peak::accepted).toList();
    double matchKms = MATCH * Math.max(15, firstPass.overview().resolutionKms());
    List<Peak> unlisted =
        peaks.stream().filter(peak -> matches(peak, velocities, matchKms) == 0).toList();

    List<Placed> placed = new ArrayList<>();
    List<Double> offsets = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      double velocity = velocities.get(i);
      for (Peak peak : recipe.selection().fitOffsets() ? peaks : List.<Peak>of()) {
        double offset = peak.velocityKms() - velocities.get(i);
        if (Math.abs(offset) <= matchKms && matches(peak, velocities, 1.5 * matchKms) == 1) {
          velocity = peak.velocityKms();
          offsets.add(offset);
          break;
        }
      }
      placed.add(new Placed(listed.get(i).name(), velocity));
    }
    for (Peak peak : unlisted) {
      placed.add(
          new Placed("cloud at " + H2Search.describe(peak.velocityKms()), peak.velocityKms()));
    }

    List<RoughCloud> clouds = firstPass.estimate(placed);
    List<RoughCloud> fitted = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      if (listed.get(i).entry() == Cloud.Entry.SPECTRA) {
        fitted.add(clouds.get(i));
      }
    }
    return new Roster(
        fitted,
        targets(firstPass, fitted, recipe.grid().jMax()),
        unlisted,
        offsets.stream().reduce(0.0, Double::sum) / Math.max(1, offsets.size()),
        absorbing(firstPass, placed, clouds, matchKms));
  }

  private static long matches(Peak peak, List<Double> velocities, double withinKms) {
    return velocities.stream().filter(v -> Math.abs(v - peak.velocityKms()) <= withinKms).count();
  }

  private static List<ExpectedLine> absorbing(
      FirstPass firstPass, List<Placed> placed, List<RoughCloud> clouds, double matchKms) {
    ExpectedLines known = firstPass.nothing();
    for (RoughCloud cloud : clouds) {
      known = known.and(cloud.absorbing());
    }
    boolean localGasListed =
        placed.stream().anyMatch(c -> Math.abs(firstPass.shiftKms(c.velocityKms())) < matchKms);
    return (localGasListed ? known : known.and(firstPass.localLines(known))).all();
  }

  private static List<Target> targets(FirstPass firstPass, List<RoughCloud> fitted, int jMax) {
    double resolution = firstPass.overview().resolutionKms();
    List<Target> targets = new ArrayList<>();
    for (RoughCloud cloud : fitted) {
      for (RoughCloud.H2Line line : cloud.h2()) {
        if (line.transition().j() <= jMax) {
          ExpectedLine expected = line.expected();
          double halfWidthKms = Window.SIGMAS * expected.sigmaKms(resolution);
          double error =
              2
                  * halfWidthKms
                  * firstPass.overview().depth(expected.position(), halfWidthKms).error();
          targets.add(
              new Target(
                  cloud.name(),
                  line.transition(),
                  expected,
                  new Estimate(expected.widthKms(), error)));
        }
      }
    }
    return targets;
  }
}
