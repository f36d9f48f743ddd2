package org.h2arc.builder.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Mask;

/** The masks of one segment. Pixels with no data, and those that the recipe masks, always count. */
public final class PixelMask {
  private final Pixels pixels;
  private final List<Interval> lifted;
  private final List<MaskedRange> ranges;
  private final boolean[] covered;
  private final boolean[] spoilt;

  private PixelMask(Pixels pixels, List<Interval> lifted, List<MaskedRange> ranges) {
    this.pixels = pixels;
    this.lifted = lifted;
    this.ranges = ranges;
    covered = new boolean[pixels.count()];
    spoilt = new boolean[pixels.count()];
    for (MaskedRange range : ranges) {
      int from = pixels.indexAt(range.positions().min());
      int to = pixels.indexAt(range.positions().max());
      Arrays.fill(covered, from, to, true);
      if (range.spoilt()) {
        Arrays.fill(spoilt, from, to, true);
      }
    }
  }

  /** The gaps, and what the recipe masks. */
  public static PixelMask of(Pixels pixels, SelectionSettings selection) {
    List<MaskedRange> ranges = new ArrayList<>();
    for (SelectionSettings.Region region : applying(selection.masks(), pixels)) {
      ranges.add(
          new MaskedRange(
              Positions.of(region.wavelengthA()), Mask.Kind.RECIPE, region.reason(), true));
    }
    for (Interval gap : Runs.of(pixels, pixel -> !pixels.hasData(pixel))) {
      ranges.add(new MaskedRange(gap, Mask.Kind.GAP, "no data", true));
    }
    List<Interval> lifted =
        applying(selection.unmasks(), pixels).stream()
            .map(region -> Positions.of(region.wavelengthA()))
            .toList();
    return new PixelMask(pixels, lifted, ranges);
  }

  /** With these automatic masks too, except where the recipe lifts them. */
  public PixelMask and(List<MaskedRange> automatic) {
    List<MaskedRange> added = automatic;
    for (Interval interval : lifted) {
      added = added.stream().flatMap(range -> range.minus(interval).stream()).toList();
    }
    List<MaskedRange> all = new ArrayList<>(ranges);
    all.addAll(added);
    return new PixelMask(pixels, lifted, all);
  }

  public boolean covers(int pixel) {
    return covered[pixel];
  }

  /** Whether the pixel is unfit even for measuring a line. */
  public boolean spoils(int pixel) {
    return spoilt[pixel];
  }

  /** Whether the recipe lifts the automatic masks here. */
  boolean liftedAt(double position) {
    for (Interval interval : lifted) {
      if (interval.contains(position)) {
        return true;
      }
    }
    return false;
  }

  /** The mask that spoils most of a window. */
  public Optional<MaskedRange> spoiling(Interval window) {
    MaskedRange worst = null;
    double most = 0;
    for (MaskedRange range : ranges) {
      Interval at = range.positions();
      double shared = Math.min(at.max(), window.max()) - Math.max(at.min(), window.min());
      if (range.spoilt() && shared > most) {
        most = shared;
        worst = range;
      }
    }
    return Optional.ofNullable(worst);
  }

  /** In order of wavelength, with edges rounded to a milliAngstrom. */
  public List<Mask> archived() {
    Interval extent = pixels.extent();
    return ranges.stream()
        .filter(range -> range.positions().overlaps(extent))
        .sorted(Comparator.comparingDouble(range -> range.positions().min()))
        .map(range -> new Mask(pixels.name(), rounded(range), range.kind(), range.label()))
        .toList();
  }

  private static Interval rounded(MaskedRange range) {
    Interval exact = Positions.wavelengthA(range.positions());
    return new Interval(Math.rint(1e3 * exact.min()) / 1e3, Math.rint(1e3 * exact.max()) / 1e3);
  }

  private static List<SelectionSettings.Region> applying(
      List<SelectionSettings.Region> regions, Pixels pixels) {
    return regions.stream()
        .filter(region -> region.segment() == null || region.segment().equals(pixels.name()))
        .toList();
  }
}
