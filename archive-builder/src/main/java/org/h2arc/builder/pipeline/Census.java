package org.h2arc.builder.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.kinematics.CoveringFraction;
import org.h2arc.store.Version;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VelocitySearch;
import org.jspecify.annotations.Nullable;

/**
 * Which sightlines of a survey have H2 in a range of velocity. A component analysed in the range
 * decides; failing that, the archived search does, since recipes seldom list what is not there.
 */
@API(status = API.Status.INTERNAL)
public record Census(List<Entry> entries) {
  /** What one sightline says. */
  public enum Finding implements Labelled {
    DETECTED,
    NOT_DETECTED,
    NOT_TESTED
  }

  /** One sightline's finding, and what it rests on. */
  public record Entry(
      String sightline, boolean simulated, Finding finding, String basis, List<Caveat> caveats) {}

  private record Evidence(Finding finding, String basis, List<Caveat> caveats) {
    Evidence(Finding finding, String basis) {
      this(finding, basis, List.of());
    }
  }

  public Census {
    entries = List.copyOf(entries);
  }

  /** Velocities are in the given frame, and about each recipe's redshift. */
  public static Census of(Version version, Interval velocityKms, Frame frame) {
    return new Census(
        version.info().sightlines().stream()
            .map(version::summary)
            .map(summary -> entry(summary, evidence(version, summary, velocityKms, frame)))
            .toList());
  }

  public int count(Finding finding) {
    return (int) entries.stream().filter(entry -> entry.finding == finding).count();
  }

  public int tested() {
    return entries.size() - count(Finding.NOT_TESTED);
  }

  /** Over the sightlines that were tested, if any was. */
  public Optional<CoveringFraction> fraction() {
    return tested() == 0
        ? Optional.empty()
        : Optional.of(CoveringFraction.of(count(Finding.DETECTED), tested()));
  }

  private static Entry entry(Summary summary, Evidence evidence) {
    return new Entry(
        summary.name(), summary.simulated(), evidence.finding, evidence.basis, evidence.caveats);
  }

  private static Evidence evidence(Version version, Summary summary, Interval asked, Frame frame) {
    Interval range = asked;
    if (summary.frame() != frame) {
      Double correctionKms = summary.lsrCorrectionKms();
      if (correctionKms == null) {
        return new Evidence(
            Finding.NOT_TESTED, "no position, so its velocities cannot change frame");
      }
      double shiftKms = frame == Frame.LSR ? -correctionKms : correctionKms;
      range = new Interval(asked.min() + shiftKms, asked.max() + shiftKms);
    }
    Evidence components = fromComponents(summary, range);
    if (components != null && components.finding != Finding.NOT_TESTED) {
      return components;
    }
    // Where an analysis could not even set a limit, a search that finds nothing proves nothing.
    Evidence search = fromSearch(version.sightline(summary.name()).search(), range);
    return components == null || search.finding == Finding.DETECTED ? search : components;
  }

  /** A detection outweighs a component that proves nothing, and that outweighs a limit. */
  private static @Nullable Evidence fromComponents(Summary summary, Interval range) {
    List<Finding> order = List.of(Finding.DETECTED, Finding.NOT_TESTED, Finding.NOT_DETECTED);
    return summary.clouds().stream()
        .filter(cloud -> cloud.velocityKms() != null && range.contains(cloud.velocityKms()))
        .flatMap(cloud -> summary.headline(cloud.name(), Quantities.TOTAL_COLUMN).stream())
        .map(total -> fromTotal(total, Caveats.of(summary).beside(total)))
        .min(Comparator.comparingInt(evidence -> order.indexOf(evidence.finding)))
        .orElse(null);
  }

  private static Evidence fromTotal(Result total, List<Caveat> caveats) {
    String basis = "component " + total.component();
    if (total.status() == Status.NOT_MEASURED) {
      return new Evidence(Finding.NOT_TESTED, basis + " has no limit", caveats);
    } else if (caveats.stream().anyMatch(Caveat::withholds)) {
      return new Evidence(Finding.NOT_TESTED, basis + " is withheld", caveats);
    }
    return new Evidence(
        total.status() == Status.UPPER_LIMIT ? Finding.NOT_DETECTED : Finding.DETECTED,
        basis,
        caveats);
  }

  private static Evidence fromSearch(@Nullable VelocitySearch search, Interval range) {
    if (search != null
        && search.peaks().stream()
            .anyMatch(peak -> peak.accepted() && range.contains(peak.velocityKms()))) {
      return new Evidence(Finding.DETECTED, "velocity search");
    }
    return search != null && covers(search, range)
        ? new Evidence(Finding.NOT_DETECTED, "velocity search")
        : new Evidence(Finding.NOT_TESTED, "no component or search covers the range");
  }

  private static boolean covers(VelocitySearch search, Interval range) {
    Axis axis = search.velocityKms();
    double[] significance = search.significance().toDoubles();
    return axis.min() <= range.min()
        && axis.max() >= range.max()
        && IntStream.rangeClosed(axis.nearest(range.min()), axis.nearest(range.max()))
            .anyMatch(i -> Math.abs(significance[i]) > 0);
  }
}
