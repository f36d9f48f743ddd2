package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.text.Numbers;

/** Changes in the pixels and in what was fitted to them. */
final class SpectralChanges {
  /** The units in which things without an error of their own are said to move. */
  private static final double MASK_EDGE_A = 0.1;

  private static final double WAVELENGTH_A = 0.01;
  private static final double VELOCITY_KMS = 1;

  private SpectralChanges() {}

  static void find(Scope scope, Pair<Sightline> sightlines) {
    observation(scope.in(Section.INPUTS, Stage.SPECTRUM), sightlines.map(Sightline::observation));
    scope
        .in(Section.WIDTHS, Stage.SEARCH)
        .measure(
            "search curve", sightlines.map(Sightline::search).map(VelocitySearch::significance), 1);
    Pair<Spectroscopy> fits = sightlines.map(Sightline::spectroscopy);
    masks(scope.in(Section.SELECTION, Stage.MASK), fits);
    calibrations(scope.in(Section.WIDTHS, Stage.WIDTH), fits);
    continua(scope.in(Section.WIDTHS, Stage.CONTINUUM), fits);
    windows(scope.in(Section.WIDTHS, Stage.PROFILE), fits);
    for (Pair<Cloud> clouds : sightlines.match(s -> s.summary().clouds(), Cloud::name)) {
      scope
          .component(clouds.either().name())
          .in(Section.WIDTHS, Stage.PROFILE)
          .measure(
              "fitted velocity",
              clouds.map(Cloud::fittedVelocityKms),
              v -> Numbers.fixed(v, 2) + " km/s",
              (old, now) -> Movement.ofSize(Math.abs(now - old) / VELOCITY_KMS));
    }
  }

  static String describe(Interval wavelengthA) {
    return describe(wavelengthA, 2);
  }

  private static String describe(Interval wavelengthA, int decimals) {
    return Numbers.fixed(wavelengthA.min(), decimals)
        + "-"
        + Numbers.fixed(wavelengthA.max(), decimals)
        + " A";
  }

  private static void observation(Scope scope, Pair<Observation> observations) {
    scope.compare(
        "observed over rest wavelength", observations, o -> Numbers.fixed(o.restFactor(), 9));
    for (Pair<Segment> segments : observations.match(Observation::segments, Segment::name)) {
      String name = "segment " + segments.either().name();
      scope.compare(
          name,
          segments,
          s ->
              s.flux().length() + " pixels, FWHM " + Numbers.fixed(s.resolutionKms(), 2) + " km/s");
      if (segments.isMatched() && segments.differs()) {
        double[] error = segments.old().error().toDoubles();
        scope.measure(name + " wavelengths", segments.map(Segment::wavelengthA), WAVELENGTH_A);
        scope.measure(
            name + " flux",
            segments.map(Segment::flux),
            Scope::fingerprint,
            (old, now) -> Movement.ofArrays(old, now, i -> error[i]));
        scope.measure(
            name + " errors",
            segments.map(Segment::error),
            Scope::fingerprint,
            (old, now) -> Movement.ofArrays(old, now, i -> error[i]));
      }
    }
  }

  /** Equal masks pair off first, so that one more among masks of one label shifts no other. */
  private static void masks(Scope scope, Pair<Spectroscopy> fits) {
    List<Pair<Mask>> unequal =
        fits.match(Spectroscopy::masks, mask -> mask).stream().filter(Pair::differs).toList();
    Pair<List<Mask>> rest =
        new Pair<>(
            unequal.stream().filter(pair -> pair.before() != null).map(Pair::old).toList(),
            unequal.stream().filter(pair -> pair.after() != null).map(Pair::now).toList());
    List<Pair<Mask>> matched =
        new ArrayList<>(
            rest.<Mask>match(
                masks -> masks, mask -> List.of(mask.segment(), mask.kind(), mask.label())));
    matched.sort(Comparator.comparing(pair -> pair.either().kind() != Mask.Kind.RECIPE));
    for (Pair<Mask> masks : matched) {
      Mask mask = masks.either();
      scope.measure(
          mask.kind().label() + " mask in " + mask.segment() + ": " + mask.label(),
          masks.map(Mask::wavelengthA),
          edges -> describe(edges, 3),
          (old, now) -> Movement.ofIntervals(old, now, MASK_EDGE_A));
    }
  }

  private static void calibrations(Scope scope, Pair<Spectroscopy> fits) {
    for (Pair<Calibration> regions :
        fits.match(
            Spectroscopy::calibrations, c -> List.of(c.segment(), describe(c.wavelengthA())))) {
      String place = regions.either().segment() + " " + describe(regions.either().wavelengthA());
      scope.measure(
          "offset of " + place,
          regions.map(Calibration::offsetKms),
          v -> Numbers.fixed(v, 2) + " km/s",
          (old, now) ->
              Movement.ofSize(
                  Math.abs(now - old) / Math.max(VELOCITY_KMS, regions.old().offsetErrorKms())));
      scope.measure(
          "noise factor of " + place,
          regions.map(Calibration::noiseFactor),
          factor -> Numbers.fixed(factor, 2),
          (old, now) -> Movement.ofSize(Math.abs(now - old) / Math.max(old, now)));
    }
  }

  private static void continua(Scope scope, Pair<Spectroscopy> fits) {
    for (Pair<ContinuumFit> continua :
        fits.match(Spectroscopy::continua, fit -> List.of(fit.segment(), fit.firstPixel()))) {
      scope.measure(
          "continuum of "
              + continua.either().segment()
              + " from pixel "
              + continua.either().firstPixel(),
          continua,
          fit ->
              "scale "
                  + Numbers.fixed(fit.scaleA(), 2)
                  + " A, "
                  + Scope.fingerprint(fit.mean().content()),
          SpectralChanges::movement);
    }
  }

  private static Movement movement(ContinuumFit old, ContinuumFit now) {
    double[] sigma = old.sigma().toDoubles();
    return Movement.ofSize(
        Math.max(
            Movement.ofArrays(old.mean(), now.mean(), i -> sigma[i]).size(),
            Movement.ofArrays(old.sigma(), now.sigma(), i -> sigma[i]).size()));
  }

  private static void windows(Scope scope, Pair<Spectroscopy> fits) {
    for (Pair<ProfileWindow> windows :
        fits.match(Spectroscopy::windows, w -> List.of(w.segment(), w.firstPixel()))) {
      scope.measure(
          "profile of "
              + windows.either().segment()
              + " from pixel "
              + windows.either().firstPixel(),
          windows,
          w ->
              "chi-square "
                  + Numbers.fixed(w.chiSquare(), 1)
                  + " for "
                  + Numbers.fixed(w.degreesOfFreedom(), 0),
          (old, now) -> Movement.ofArrays(old.residual(), now.residual(), i -> 1));
    }
  }
}
