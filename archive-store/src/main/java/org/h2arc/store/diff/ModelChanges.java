package org.h2arc.store.diff;

import java.util.stream.IntStream;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.grid.ProbabilityMap;
import org.h2arc.store.model.CloudyComparison;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Stage;
import org.h2arc.store.text.Numbers;

/** Changes in one component's grids and derived values that no row of results shows. */
final class ModelChanges {
  /** The units in which things without an error of their own are said to move. */
  private static final double COLUMN_DEX = 0.1;

  private static final double VELOCITY_KMS = 1;
  private static final double RELATIVE = 0.1;

  private ModelChanges() {}

  static void find(Scope scope, Pair<Component> components) {
    for (Pair<LevelLikelihood> levels :
        components.match(Component::likelihoods, LevelLikelihood::j)) {
      scope
          .in(Section.WIDTHS, Stage.LIKELIHOOD)
          .measure(
              "likelihood of J = " + levels.either().j(),
              levels,
              level ->
                  level.lineCount()
                      + (level.lineCount() == 1 ? " line" : " lines")
                      + ", delta chi-square "
                      + Numbers.fixed(level.deltaChiSquare(), 1),
              (old, now) ->
                  Movement.ofSize(0)
                      .withDistance(distance(old.grid().normalised(), now.grid().normalised())));
    }
    hydrogen(scope.in(Section.DERIVED, Stage.HYDROGEN), components.map(Component::hydrogen));
    cloudy(scope.in(Section.INPUTS, Stage.CLOUDY), components.map(Component::cloudy));
    kinematics(scope.in(Section.DERIVED, Stage.KINEMATICS), components.map(Component::kinematics));
  }

  /**
   * Over the cells where the grids are the same; otherwise the larger of the marginals' distances.
   */
  private static double distance(ProbabilityMap old, ProbabilityMap now) {
    if (!old.rows().equals(now.rows()) || !old.columns().equals(now.columns())) {
      return Math.max(
          old.rowMarginal().distanceTo(now.rowMarginal()),
          old.columnMarginal().distanceTo(now.columnMarginal()));
    }
    double[] from = old.toDoubles();
    double[] to = now.toDoubles();
    return IntStream.range(0, from.length).mapToDouble(i -> Math.abs(to[i] - from[i])).sum() / 2;
  }

  private static void hydrogen(Scope scope, Pair<Hydrogen> hydrogen) {
    for (Pair<Hydrogen.Estimate> estimates :
        hydrogen.match(Hydrogen::estimates, Hydrogen.Estimate::source)) {
      scope.measure(
          "log N(HI), " + estimates.either().source().label(),
          estimates.map(Hydrogen.Estimate::logNHi),
          range -> Numbers.fixed(range.min(), 3) + " to " + Numbers.fixed(range.max(), 3),
          (old, now) -> Movement.ofIntervals(old, now, COLUMN_DEX));
    }
    if (hydrogen.isMatched()) {
      scope
          .in(Section.INPUTS, Stage.HYDROGEN)
          .measure(
              "literature",
              hydrogen.map(Hydrogen::literature),
              literature -> literature.points().size() + " sightlines",
              (old, now) -> Movement.OF_KIND);
    }
  }

  private static void cloudy(Scope scope, Pair<CloudyComparison> comparisons) {
    scope.measure(
        "Cloudy grid",
        comparisons.map(CloudyComparison::nodes),
        nodes -> nodes.size() + " models",
        (old, now) -> Movement.OF_KIND);
  }

  private static void kinematics(Scope scope, Pair<Kinematics> kinematics) {
    for (Pair<Kinematics.Figure> figures :
        kinematics.match(Kinematics::figures, Kinematics.Figure::id)) {
      scope.measure(
          figures.either().id(),
          figures,
          figure -> (Numbers.significant(figure.value(), 4) + " " + figure.unit()).strip(),
          ModelChanges::movement);
    }
    for (Pair<Kinematics.Panel> panels :
        kinematics.match(Kinematics::panels, Kinematics.Panel::radialKms)) {
      String at = " at V_R = " + Numbers.shortest(panels.either().radialKms());
      scope.measure("V_phi" + at, panels.map(Kinematics.Panel::rotationKms), VELOCITY_KMS);
      for (Pair<Kinematics.LagCurve> curves :
          panels.match(Kinematics.Panel::lagCurves, Kinematics.LagCurve::lagKmsPerKpc)) {
        scope.measure(
            "V_z for a lag of " + Numbers.shortest(curves.either().lagKmsPerKpc()) + at,
            curves.map(Kinematics.LagCurve::verticalKms),
            VELOCITY_KMS);
      }
    }
  }

  private static Movement movement(Kinematics.Figure old, Kinematics.Figure now) {
    Interval from = old.interval();
    Interval to = now.interval();
    if (from != null && to != null) {
      return Movement.ofMeasurement(old.value(), from.length() / 2, now.value(), to.length() / 2);
    }
    return Movement.ofSize(
        Math.abs(
            Movement.scaled(
                old.value(),
                now.value(),
                RELATIVE * Math.max(Math.abs(old.value()), Math.abs(now.value())))));
  }
}
