package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.continuum.LocalContinuum;
import org.h2arc.builder.continuum.Pixels;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.continuum.RoughContinuum;
import org.h2arc.builder.continuum.Tile;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.firstpass.ExpectedLines;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.mask.ExpectedMasks;
import org.h2arc.builder.mask.MaskedContinuum;
import org.h2arc.builder.mask.PixelMask;
import org.h2arc.builder.recipe.SelectionSettings;
import org.h2arc.builder.width.Offsets.Offset;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.Interval;

/** One segment, calibrated, masked and with its continuum: ready for lines to be measured on. */
final class PreparedSegment {
  private final Regions regions;
  private final List<Offset> offsets;
  private final double[] noiseFactors;

  /** The first estimate of the noise factors, with which the continuum was fitted. */
  private final double[] assumedFactors;

  private final double[] transmission;
  private final RoughContinuum rough;

  /** With the wings of damped lines divided out. */
  final Pixels pixels;

  final MaskedContinuum fit;

  /** Every line that absorbs, where it lies in this segment. */
  final ExpectedLines lines;

  PreparedSegment(FirstPass.Prepared segment, Roster roster, SelectionSettings selection) {
    Pixels observed = segment.pixels();
    double resolution = observed.resolutionKms();
    regions = Regions.of(observed);
    PixelMask unusable =
        PixelMask.of(observed, selection)
            .and(ExpectedMasks.airglow(segment.airglow()))
            .and(ExpectedMasks.troughs(observed, segment.rough()));
    List<ExpectedLine> nearby =
        roster.absorbing().stream().filter(line -> reaches(line, resolution)).toList();
    offsets =
        selection.fitOffsets()
            ? Offsets.measure(
                observed, segment.rough(), unusable, new ExpectedLines(nearby, resolution))
            : Collections.nCopies(regions.count(), Offset.NONE);

    List<ExpectedLine> absorbing = nearby.stream().map(this::placed).toList();
    transmission = DampingWings.transmission(observed, absorbing);
    boolean damped = absorbing.stream().anyMatch(ExpectedLine::tooDamped);
    pixels = damped ? observed.dividedBy(transmission) : observed;
    rough = damped ? new RoughContinuum(pixels) : segment.rough();
    PixelMask seen = unusable.and(ExpectedMasks.around(absorbing, resolution));
    assumedFactors =
        selection.scaleErrors() ? ExcessWidthNoise.againstSideBands(pixels, seen) : ones();

    List<ExpectedLine> targets =
        roster.targets().stream()
            .filter(this::covers)
            .map(target -> placed(target.expected()))
            .toList();
    ExpectedLines expected = new ExpectedLines(absorbing, resolution);
    fit = fitContinua(seen, expected, targets);
    lines = expected.and(fit.unidentified());
    noiseFactors =
        selection.scaleErrors()
            ? ExcessWidthNoise.againstContinuum(pixels, fit, assumedFactors)
            : ones();
  }

  /**
   * Lines that are not seen are masked too, or they would pull the continuum to their own noise.
   */
  private MaskedContinuum fitContinua(
      PixelMask seen, ExpectedLines expected, List<ExpectedLine> targets) {
    List<ExpectedLine> unseen = targets.stream().filter(ExpectedLine::negligible).toList();
    List<Tile> tiles =
        targets.stream()
            .map(line -> Tile.at(line.position(), pixels))
            .distinct()
            .sorted(Comparator.comparingInt(Tile::index))
            .toList();
    return MaskedContinuum.fit(
        pixels,
        rough,
        seen.and(ExpectedMasks.around(unseen, pixels.resolutionKms())),
        expected.and(unseen),
        regions.spread(assumedFactors, pixels),
        tiles);
  }

  boolean covers(LineToMeasure target) {
    return regions.extent().contains(target.expected().position());
  }

  /** A line, moved by this segment's offset there. */
  ExpectedLine placed(ExpectedLine line) {
    return line.shiftedBy(offsets.get(regions.indexAt(line.position())).kms());
  }

  LineWindow window(LocalContinuum continuum, Interval positions) {
    double noiseFactor = noiseFactors[regions.indexAt(positions.centre())];
    return new LineWindow(
        pixels, fit.mask(), continuum, noiseFactor, errorScale(continuum), positions);
  }

  /** The error of a pixel outside any line. */
  double noise(int pixel) {
    return noiseFactors[regions.indexAt(pixels.position(pixel))] * rough.noise(pixel);
  }

  List<ContinuumFit> continua() {
    return fit.continua().stream()
        .map(local -> local.archived(transmission, errorScale(local)))
        .toList();
  }

  /** Scaling both the noise and the prior leaves a continuum as it is, and scales its error. */
  private double errorScale(LocalContinuum continuum) {
    int region = regions.indexAt(continuum.tile().core().centre());
    return noiseFactors[region] / assumedFactors[region];
  }

  /** With the offsets counted from the recipe's velocities. */
  List<Calibration> calibrations(double commonOffsetKms) {
    List<Calibration> calibrations = new ArrayList<>();
    for (int region = 0; region < regions.count(); region++) {
      Offset offset = offsets.get(region);
      calibrations.add(
          new Calibration(
              pixels.name(),
              Positions.wavelengthA(regions.positions(region)),
              Math.rint(10 * (offset.kms() + commonOffsetKms)) / 10 + 0.0,
              offset.errorKms(),
              offset.lines(),
              noiseFactors[region]));
    }
    return calibrations;
  }

  private boolean reaches(ExpectedLine line, double resolutionKms) {
    // Twice its reach allows for the offset, which is not known yet.
    double reachKms = 2 * line.reachKms(resolutionKms);
    return regions.extent().overlaps(Positions.around(line.position(), reachKms));
  }

  private double[] ones() {
    double[] ones = new double[regions.count()];
    Arrays.fill(ones, 1);
    return ones;
  }
}
