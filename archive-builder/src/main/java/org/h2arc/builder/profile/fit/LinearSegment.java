package org.h2arc.builder.profile.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.h2arc.builder.profile.model.Continuum;
import org.h2arc.builder.profile.model.Knots;
import org.h2arc.builder.profile.model.Patch;
import org.h2arc.builder.profile.model.SpectrumModel;
import org.h2arc.builder.profile.model.Vectors;
import org.h2arc.builder.profile.model.WindowSlopes;

/**
 * A segment's cost to second order about a model, with its continuum marginalised. That is the sum
 * of its windows' costs, less whatever the continuum can mimic of the change.
 */
final class LinearSegment {
  private final Continuum continuum;
  private final Knots knots;
  private final List<LinearWindow> windows = new ArrayList<>();

  /** What the continuum can mimic of the effect of each parameter that touches the segment. */
  private final double[][] mimicked;

  private final int[] parameters;

  /** The slopes are those of every window of the problem. */
  LinearSegment(SpectrumModel model, List<List<WindowSlopes.Slope>> slopes, int segment) {
    continuum = model.continuum(segment);
    knots = model.problem().knots().get(segment);
    Map<Integer, double[]> projections = new TreeMap<>();
    for (int w : knots.windowIndices().toArray()) {
      windows.add(
          new LinearWindow(
              model,
              slopes.get(w),
              w,
              parameter ->
                  projections.computeIfAbsent(parameter, unused -> new double[continuum.size()])));
    }
    parameters = projections.keySet().stream().mapToInt(Integer::intValue).toArray();
    mimicked = projections.values().toArray(double[][]::new);
    Arrays.stream(mimicked).forEach(continuum::mimic);
  }

  /** Adds the curvature and the pull on each parameter to those of the whole fit. */
  void addTo(double[][] curvature, double[] totalPull) {
    windows.forEach(window -> window.addTo(curvature, totalPull));
    for (int k = 0; k < parameters.length; k++) {
      for (int m = 0; m <= k; m++) {
        curvature[parameters[k]][parameters[m]] -= Vectors.dot(mimicked[k], mimicked[m]);
        curvature[parameters[m]][parameters[k]] = curvature[parameters[k]][parameters[m]];
      }
    }
  }

  /**
   * What a change of any shape in the bins' transmission costs, with the parameters held.
   *
   * @param changes by window of the problem
   * @param totalPull gains what the change does to the pull on each parameter, so that {@link
   *     Linearisation.Gaussian#gain} of it is what the parameters win back
   */
  double costOf(List<List<Patch>> changes, double[] totalPull) {
    double[] absorbed = new double[continuum.size()];
    double cost = 0;
    for (int w = 0; w < windows.size(); w++) {
      for (Patch change : changes.get(knots.firstWindow() + w)) {
        double[] weighted = windows.get(w).respond(change, totalPull, absorbed);
        cost += Vectors.dot(weighted, weighted) - 2 * windows.get(w).pullOn(change);
      }
    }
    mimic(absorbed, totalPull);
    return cost - Vectors.dot(absorbed, absorbed);
  }

  /** Lets the continuum take up what it can of a change, which eases the pull on the parameters. */
  private void mimic(double[] projection, double[] totalPull) {
    continuum.mimic(projection);
    for (int k = 0; k < parameters.length; k++) {
      totalPull[parameters[k]] += Vectors.dot(mimicked[k], projection);
    }
  }

  /**
   * A change in each window's weighted model, what the continuum can mimic of it, and the data's
   * pull on it.
   */
  record Response(double[][] change, double[] mimicked, double pull) {
    /** The product u^T P v. */
    double overlap(Response other) {
      double sum = -Vectors.dot(mimicked, other.mimicked);
      for (int w = 0; w < change.length; w++) {
        sum += Vectors.dot(change[w], other.change[w]);
      }
      return sum;
    }
  }

  /** As {@link #costOf}, but in a form that can be set against other changes. */
  Response respond(double[][] changes, double[] totalPull) {
    double[] absorbed = new double[continuum.size()];
    double[][] weighted = new double[windows.size()][];
    double pull = 0;
    for (int w = 0; w < windows.size(); w++) {
      Patch change = new Patch(0, changes[knots.firstWindow() + w]);
      weighted[w] = windows.get(w).respond(change, totalPull, absorbed);
      pull += windows.get(w).pullOn(change);
    }
    mimic(absorbed, totalPull);
    return new Response(weighted, absorbed, pull);
  }
}
