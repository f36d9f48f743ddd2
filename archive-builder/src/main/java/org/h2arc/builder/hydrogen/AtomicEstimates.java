package org.h2arc.builder.hydrogen;

import java.util.List;
import java.util.Optional;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Hydrogen.Estimate;
import org.h2arc.store.model.Hydrogen.Source;
import org.h2arc.store.model.Interval;
import org.h2arc.store.text.Numbers;

/** The indirect estimates of log N(HI), for a cloud whose own Lyman lines are blended. */
final class AtomicEstimates {
  /** How many standard errors the integral of a 21 cm profile must reach to count. */
  static final double DETECTION_SIGMAS = 3;

  private AtomicEstimates() {}

  /** N(HI) = N(O I) / (Z (O/H)_sun): charge exchange locks the two atoms' ionisation together. */
  static Estimate fromOxygen(HydrogenSettings.Oxygen oxygen) {
    double solarRatio = 12 - oxygen.solarAbundance();
    return new Estimate(
        Source.OXYGEN,
        new Interval(
            oxygen.logNOi().min() + solarRatio - StrictMath.log10(oxygen.metallicity().max()),
            oxygen.logNOi().max() + solarRatio - StrictMath.log10(oxygen.metallicity().min())),
        "log N(O I) = %s, a metallicity of %s solar, and a solar 12 + log(O/H) of %s"
            .formatted(
                describe(oxygen.logNOi()),
                describe(oxygen.metallicity()),
                Numbers.shortest(oxygen.solarAbundance())));
  }

  /** The integral, with its noise and the beam's error in quadrature; empty if undetected. */
  static Optional<Estimate> fromEmission(
      EmissionProfile profile, HydrogenSettings.Emission settings) {
    Interval range = settings.rangeLsrKms();
    Interval coverage = profile.coverageKms();
    double channel = coverage.length() / profile.velocityKms().length;
    if (range.min() < coverage.min() - channel || range.max() > coverage.max() + channel) {
      throw new H2arcException(
          ("%s: the profile covers %s km/s, not %s. Change lsr_range, and check that the"
                  + " file is in km/s.")
              .formatted(TextFiles.label(settings.profile()), describe(coverage), describe(range)));
    }
    if (range.length() < channel) {
      throw new H2arcException(
          TextFiles.label(settings.profile())
              + ": one channel is wider than lsr_range. Widen it, and check that the file"
              + " is in km/s.");
    }
    double column = profile.column(range);
    double error = profile.columnError(range);
    if (column <= DETECTION_SIGMAS * error) {
      return Optional.empty();
    }
    double logN = StrictMath.log10(column);
    double errorDex =
        StrictMath.hypot(error / column / StrictMath.log(10), settings.beamErrorDex());
    return Optional.of(
        new Estimate(
            Source.EMISSION,
            new Interval(logN - errorDex, logN + errorDex),
            ("the %s21 cm profile from %s km/s, taken as optically thin: log N = %s, with"
                    + " its noise and %s dex for the difference between beam and sightline")
                .formatted(
                    (profile.isSimulated() ? "simulated " : "")
                        + (profile.survey().isEmpty() ? "" : profile.survey() + " "),
                    describe(range),
                    Numbers.fixed(logN, 2),
                    Numbers.shortest(settings.beamErrorDex()))));
  }

  /** From the lowest to the highest end of any estimate, as the paper combines them. */
  static Interval span(List<Estimate> estimates) {
    return new Interval(
        estimates.stream().mapToDouble(e -> e.logNHi().min()).min().orElse(Double.NaN),
        estimates.stream().mapToDouble(e -> e.logNHi().max()).max().orElse(Double.NaN));
  }

  /** To at most four decimals. */
  static String describe(Interval range) {
    return RangeText.of(range, end -> Numbers.shortest(Math.rint(end * 1e4) / 1e4));
  }
}
