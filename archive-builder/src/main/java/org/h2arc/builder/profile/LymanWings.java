package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.profile.model.Absorber;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Species;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/**
 * Models the damping wings of H I wherever a cloud's Lyman alpha or beta is a black trough. Left to
 * the continuum, they would drag it down to zero, and make it bend freely under the H2 lines
 * nearby. The column is a nuisance parameter with no result, and the cores stay masked, since
 * atomic gas spans more velocities than one Voigt component.
 */
final class LymanWings {
  /** Not the ion's own name, which would lift the masks from its cores. */
  private static final String NAME = "H I wings";

  private static final String ION = "H I";

  /** Only Lyman alpha and beta are this strong. */
  private static final double TELLING_F = 0.05;

  /** Wider than airglow, and about the black core of Lyman beta at log N = 20.5. */
  private static final double TROUGH_KMS = 180;

  /** A trough's lower quartile is under this share of the brightest flux within the reach below. */
  private static final double BLACK = 0.1;

  /** The wings of Lyman alpha pass half of the light this far out at log N = 22. */
  private static final double SURROUNDINGS_KMS = 6000;

  /** The wings do not depend on it. */
  private static final double B_KMS = 10;

  private static final double[] LADDER = {19.5, 20.2, 20.7, 21.1, 21.5, 21.9, 22.3};

  private LymanWings() {}

  /** With an absorber for each cloud that has such a trough. */
  static Problem include(Problem problem) {
    List<Transition> lines =
        problem.lineList().atomic().stream()
            .filter(line -> line.ion().equals(ION))
            .map(
                line ->
                    new Transition(
                        ION + " " + Numbers.fixed(line.wavelengthA(), 2),
                        0,
                        line.wavelengthA(),
                        line.f(),
                        line.gammaPerS()))
            .toList();
    Species species =
        new Species(
            NAME,
            List.of(lines),
            0,
            B_KMS,
            new Interval(B_KMS, B_KMS),
            Parameters.LOG_N,
            Arrays.stream(LADDER).mapToObj(logN -> new double[] {logN}).toList(),
            0,
            List.of());
    List<Absorber> absorbers = new ArrayList<>(problem.absorbers());
    for (int cloud = 0; cloud < problem.clouds().size(); cloud++) {

      double velocityKms = problem.givenVelocityKms(cloud);
      if (lines.stream()
          .anyMatch(line -> line.f() > TELLING_F && isBlack(problem, line, velocityKms))) {
        absorbers.add(
            new Absorber(
                cloud,
                0,
                species,
                0,
                new Absorber.Held(velocityKms),
                new Absorber.Held(B_KMS),
                new Absorber.Free(null)));
      }
    }
    return absorbers.size() == problem.absorbers().size()
        ? problem
        : problem.with(problem.clouds(), absorbers);
  }

  /** In any segment that has a window nearby. */
  private static boolean isBlack(Problem problem, Transition line, double velocityKms) {
    double centreKms =
        Positions.of(problem.observation().observedA(line.wavelengthA(), velocityKms));
    Interval troughA = Positions.wavelengthA(Positions.around(centreKms, TROUGH_KMS));
    for (Segment segment : problem.observation().segments()) {
      double brightest =
          problem.windows().stream()
              .filter(
                  window ->
                      window.segmentName().equals(segment.name())
                          && window
                              .rangeKms()
                              .overlaps(Positions.around(centreKms, SURROUNDINGS_KMS)))
              .mapToDouble(Window::fluxUnit)
              .max()
              .orElse(0);
      double[] wavelengthA = segment.wavelengthA().toDoubles();
      double[] flux = segment.flux().toDoubles();
      double[] trough =
          IntStream.range(0, flux.length)
              .filter(i -> troughA.contains(wavelengthA[i]) && !Double.isNaN(flux[i]))
              .mapToDouble(i -> flux[i])
              .toArray();
      if (brightest > 0 && trough.length > 0 && Quantiles.of(trough, 0.25) < BLACK * brightest) {
        return true;
      }
    }
    return false;
  }
}
