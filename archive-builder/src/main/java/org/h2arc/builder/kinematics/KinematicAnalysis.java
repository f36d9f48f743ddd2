package org.h2arc.builder.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.h2arc.builder.recipe.KinematicsSettings;
import org.h2arc.builder.sky.Galactic;
import org.h2arc.builder.sky.Lsr;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Kinematics;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;

/** The distances and Galactocentric velocities that match one component's observed velocity. */
public final class KinematicAnalysis {
  private static final int DISTANCE_CELLS = 100;
  private static final int VERTICAL_CELLS = 121;

  /** What the stage found. */
  public record Outcome(Kinematics kinematics, List<Notice> notices) {}

  private final KinematicsSettings settings;
  private final LineOfSight sight;
  private final Axis distanceKpc;
  private final Axis verticalKms;

  private KinematicAnalysis(KinematicsSettings settings, LineOfSight sight) {
    this.settings = settings;
    this.sight = sight;
    double step = settings.maxDistanceKpc() / DISTANCE_CELLS;
    this.distanceKpc = new Axis(step, step, DISTANCE_CELLS);
    double reach = settings.maxVerticalKms();
    this.verticalKms = new Axis(-reach, 2 * reach / (VERTICAL_CELLS - 1), VERTICAL_CELLS);
  }

  /** Uses the recipe's velocity for the cloud, whatever a fit made of it. */
  public static Outcome of(KinematicsSettings settings, Summary sightline, Cloud cloud) {
    SkyPosition position = sightline.position();
    Double velocity = cloud.velocityKms();
    if (position == null) {
      throw refusal(
          settings, "the sightline has no position. Put ra and dec at the top of the recipe.");
    } else if (velocity == null) {
      throw refusal(settings, "the component has no velocity. Add it.");
    } else if (sightline.redshift() != 0) {
      throw refusal(
          settings, "this stage is for gas of the Milky Way. Remove it, or the redshift.");
    }
    double lsrKms = velocity + lsrShiftKms(sightline, position);
    Galactic galactic = Galactic.of(position);
    LineOfSight sight =
        new LineOfSight(
            galactic.longitudeDeg(), galactic.latitudeDeg(), lsrKms, settings.rotation());
    KinematicAnalysis analysis = new KinematicAnalysis(settings, sight);
    Kinematics kinematics =
        new Kinematics(
            galactic.longitudeDeg(),
            galactic.latitudeDeg(),
            lsrKms,
            settings.rotation().solarRadiusKpc(),
            settings.rotation().solarSpeedKms(),
            analysis.distanceKpc,
            analysis.verticalKms,
            settings.radialKms().stream().map(analysis::panel).toList(),
            settings.landmarks().stream().map(KinematicAnalysis::landmark).toList(),
            QuotedFigures.of(settings, sight, position));
    return new Outcome(kinematics, analysis.assumptions(cloud.name(), kinematics));
  }

  private static H2arcException refusal(KinematicsSettings settings, String cause) {
    return new H2arcException(settings.place() + ": " + cause);
  }

  private static double lsrShiftKms(Summary sightline, SkyPosition position) {
    if (sightline.frame() == Frame.LSR) {
      return 0;
    }
    Double known = sightline.lsrCorrectionKms();
    return known == null ? Lsr.correctionKms(position) : known;
  }

  private Kinematics.Panel panel(double radialKms) {
    int columns = verticalKms.count();
    double[] rotation = new double[distanceKpc.count() * columns];
    Arrays.setAll(
        rotation,
        i ->
            sight.rotationKms(distanceKpc.at(i / columns), radialKms, verticalKms.at(i % columns)));
    double lag = settings.rotation().lagKmsPerKpc();
    double error = settings.rotation().lagErrorKmsPerKpc();
    return new Kinematics.Panel(
        radialKms,
        NumericArray.float32(rotation, distanceKpc.count(), columns),
        DoubleStream.of(Math.max(0, lag - error), lag, lag + error)
            .distinct()
            .mapToObj(each -> lagCurve(radialKms, each))
            .toList());
  }

  private Kinematics.LagCurve lagCurve(double radialKms, double lagKmsPerKpc) {
    double[] vertical =
        Arrays.stream(distanceKpc.values())
            .map(d -> sight.verticalKms(d, radialKms, sight.laggedRotationKms(d, lagKmsPerKpc)))
            .toArray();
    return new Kinematics.LagCurve(lagKmsPerKpc, NumericArray.float32(vertical));
  }

  private static Kinematics.Landmark landmark(KinematicsSettings.Landmark landmark) {
    Galactic galactic = Galactic.of(landmark.position());
    return new Kinematics.Landmark(
        landmark.name(),
        landmark.role(),
        galactic.longitudeDeg(),
        galactic.latitudeDeg(),
        landmark.distanceKpc());
  }

  private List<Notice> assumptions(String component, Kinematics kinematics) {
    String geometry =
        ("The cloud lies toward l = %s, b = %s degrees and moves at V_LSR = %s km/s, from"
                + " the recipe's velocity. The Sun is in the plane at R0 = %s kpc and rotates at V0"
                + " = %s km/s. V_R is positive outward, and V_z toward the north Galactic pole.")
            .formatted(
                Numbers.fixed(kinematics.longitudeDeg(), 3),
                Numbers.fixed(kinematics.latitudeDeg(), 3),
                Numbers.fixed(kinematics.lsrVelocityKms(), 1),
                Numbers.shortest(kinematics.solarRadiusKpc()),
                Numbers.shortest(kinematics.solarSpeedKms()));
    String lag =
        ("Along a lag curve V_phi is V0 in the plane, at every radius, and falls by %s +-"
                + " %s km/s for each kpc away from it.")
            .formatted(
                Numbers.shortest(settings.rotation().lagKmsPerKpc()),
                Numbers.shortest(settings.rotation().lagErrorKmsPerKpc()));
    return List.of(
        NoticeCode.GALACTIC_GEOMETRY.notice(component, geometry),
        NoticeCode.ROTATION_LAG.notice(component, lag));
  }
}
