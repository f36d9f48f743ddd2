package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.h2arc.builder.statistics.Normal;

/**
 * The derivatives of one window's transmission, bin by bin, by the parameters that it depends on.
 */
public final class WindowSlopes {
  /** The derivative by one parameter, in patches that do not overlap. Most bins are in none. */
  public record Slope(int parameter, List<Patch> bins) {
    Slope(int parameter, double[] allBins) {
      this(parameter, List.of(new Patch(0, allBins)));
    }
  }

  private static final double LN_WIDTH_STEP = 0.01;

  private final Parameters parameters;
  private final Layout layout;
  private final int window;
  private final Cells cells;
  private final SpectrumModel.Part part;
  private final List<Slope> slopes = new ArrayList<>();

  /** By parameter, what each line that depends on it adds to the derivative of the cells. */
  private final Map<Integer, List<Patch>> ofCells = new TreeMap<>();

  /** The transmission of the lines that have been dealt with. */
  private final double[] done;

  private WindowSlopes(SpectrumModel model, int window) {
    parameters = model.parameters();
    layout = model.problem().layout();
    this.window = window;
    cells = model.problem().windows().get(window).cells();
    part = model.part(window);
    done = Vectors.filled(cells.count(), 1);
  }

  /** From each absorber's profiles, with their derivatives. */
  public static List<Slope> of(SpectrumModel model, List<List<LineProfile>> profiles, int window) {
    WindowSlopes result = new WindowSlopes(model, window);
    List<List<Dimmed>> lines = result.dimInReverse(profiles);
    double[] perOffset = new double[result.part.transmission().length];
    for (int absorber = 0; absorber < lines.size(); absorber++) {
      result.addAbsorber(absorber, lines.get(absorber));
    }
    result.ofCells.forEach(
        (parameter, ofLines) -> {
          Blur blur = result.part.blur();
          List<Patch> bins = new ArrayList<>();
          Patch.summed(ofLines, blur.taps()).forEach(cells -> bins.add(blur.apply(cells)));
          result.slopes.add(new Slope(parameter, bins));
          if (result.layout.slots().get(parameter).quantity() == Absorber.Quantity.VELOCITY) {
            bins.forEach(patch -> patch.addTo(perOffset));
          }
        });
    int segment = model.problem().windows().get(window).segment();
    result.slopes.add(new Slope(result.layout.segmentOffset(segment), perOffset));
    result.slopes.add(new Slope(result.layout.windowOffset(window), perOffset));
    if (model.problem().fitsLineSpread()) {
      result.slopes.add(new Slope(result.layout.lnBroadening(segment), result.perLnBroadening()));
      result.slopes.add(new Slope(result.layout.halo(), result.perHaloShare()));
    }
    return result.slopes;
  }

  /**
   * A line, and the transmission across it of all the lines that follow it. Times that of the lines
   * before it, this gives the light that it has to dim, with no division by a black core.
   */
  private record Dimmed(LineProfile.Placement line, double[] byLaterLines) {}

  private List<List<Dimmed>> dimInReverse(List<List<LineProfile>> profiles) {
    double[] later = Vectors.filled(cells.count(), 1);
    List<List<Dimmed>> absorbers = new ArrayList<>();
    for (int absorber = profiles.size() - 1; absorber >= 0; absorber--) {
      List<Dimmed> lines = new ArrayList<>();
      for (LineProfile.Placement line :
          parameters.placeAbsorber(profiles.get(absorber), absorber, window)) {
        lines.add(new Dimmed(line, Arrays.copyOfRange(later, line.from(), line.to())));
        line.dim(later);
      }
      Collections.reverse(lines);
      absorbers.add(lines);
    }
    Collections.reverse(absorbers);
    return absorbers;
  }

  private void addAbsorber(int absorber, List<Dimmed> lines) {
    boolean absorbs = parameters.absorbs(absorber);
    for (Dimmed dimmed : lines) {
      LineProfile.Placement placed = dimmed.line;
      LineProfile line = placed.line();
      if (!layout.isHeld(layout.logN(absorber))) {
        subtract(layout.logN(absorber), dimmed, placed.shift(line.perLogN()));
      }
      if (absorbs && !layout.isHeld(layout.lnB(absorber))) {
        subtract(layout.lnB(absorber), dimmed, placed.shift(line.perLnB()));
      }
      if (absorbs && !parameters.problem().absorbers().get(absorber).species().isBackground()) {
        subtract(
            layout.velocity(absorber),
            dimmed,
            placed.shift(line.depth(), cells.cubicSlopes(placed.fraction())));
      }
      placed.dim(done);
    }
  }

  /** Turns the derivative of a line's depth, in place, into that of the transmission. */
  private void subtract(int parameter, Dimmed dimmed, double[] depthSlope) {
    int from = dimmed.line.from();
    double[] byLaterLines = dimmed.byLaterLines;
    for (int i = 0; i < depthSlope.length; i++) {
      depthSlope[i] *= -byLaterLines[i] * done[from + i];
    }
    ofCells
        .computeIfAbsent(parameter, unused -> new ArrayList<>())
        .add(new Patch(from, depthSlope));
  }

  /** Seen through the halo alone the cells are smooth, so each bin interpolates between two. */
  private double[] perHaloShare() {
    Window data = parameters.problem().windows().get(window);
    double step = cells.stepKms() / (LineSpread.HALO_WIDTH * data.fwhmKms());
    int reach = (int) (LineSpread.GAUSSIAN.reach() / step);
    double[] kernel = new double[2 * reach + 1];
    Arrays.setAll(kernel, k -> LineSpread.GAUSSIAN.fractionWithin((k - reach) * step, step / 2));
    double[] absorbed = Vectors.filled(cells.count(), 1);
    Vectors.add(absorbed, -1, part.cells());
    double[] slope = new double[data.bins().count()];
    for (int i = 0; i < slope.length; i++) {
      double index = cells.indexOf(data.bins().centreKms()[i]);
      int first = (int) index - reach;
      double below = 0;
      double above = 0;
      for (int k = Math.max(0, -first);
          k < Math.min(kernel.length, absorbed.length - 1 - first);
          k++) {
        below += kernel[k] * absorbed[first + k];
        above += kernel[k] * absorbed[first + k + 1];
      }
      double throughHalo = 1 - below - (index - (int) index) * (above - below);
      slope[i] = (throughHalo - part.transmission()[i]) / (1 - parameters.haloShare());
    }
    return slope;
  }

  private double[] perLnBroadening() {
    Window data = parameters.problem().windows().get(window);
    if (data.kernel().shape() == LineSpread.GAUSSIAN) {
      return diffused();
    }
    int parameter = layout.lnBroadening(data.segment());
    Parameters wider = parameters.with(parameter, parameters.values()[parameter] + LN_WIDTH_STEP);
    double[] slope = wider.blur(window, data.bins()).transmit(part.cells());
    Arrays.setAll(slope, i -> (slope[i] - part.transmission()[i]) / LN_WIDTH_STEP);
    return slope;
  }

  /** Widening a Gaussian is diffusion: dT / d(ln sigma) = sigma^2 T''. */
  private double[] diffused() {
    double sigmaCells = parameters.fwhmKms(window) / Normal.FWHM_PER_SIGMA / cells.stepKms();
    double[] transmission = part.cells();
    double[] curvature = new double[transmission.length];
    for (int i = 1; i < curvature.length - 1; i++) {
      curvature[i] =
          sigmaCells
              * sigmaCells
              * (transmission[i - 1] - 2 * transmission[i] + transmission[i + 1]);
    }
    return part.blur().apply(curvature);
  }
}
