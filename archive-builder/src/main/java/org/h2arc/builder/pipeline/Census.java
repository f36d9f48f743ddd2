package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.builder.kinematics.CoveringFraction;
import org.h2arc.store.Version;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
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
  public record Entry(String sightline, boolean simulated, Finding finding, String basis) {}

  private record Evidence(Finding finding, String basis) {}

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
    return new Entry(summary.name(), summary.simulated(), evidence.finding, evidence.basis);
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
    return components != null
        ? components
        : fromSearch(version.sightline(summary.name()).search(), range);
  }

  private static @Nullable Evidence fromComponents(Summary summary, Interval range) {
    Evidence limit = null;
    for (Cloud cloud : summary.clouds()) {
      if (cloud.velocityKms() == null || !range.contains(cloud.velocityKms())) {
        continue;
      }
      Status total = totalStatus(summary, cloud);
      if (total == Status.UPPER_LIMIT) {
        limit = new Evidence(Finding.NOT_DETECTED, "component " + cloud.name());
      } else if (total != Status.NOT_MEASURED) {
        return new Evidence(Finding.DETECTED, "component " + cloud.name());
      }
    }
    return limit;
  }

  private static Status totalStatus(Summary summary, Cloud cloud) {
    return Model.byPreference().stream()
        .flatMap(model -> summary.result(cloud.name(), model, Quantities.TOTAL_COLUMN).stream())
        .map(Result::status)
        .findFirst()
        .orElse(Status.NOT_MEASURED);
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
