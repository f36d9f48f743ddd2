package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** What a typical cloud lets through each window, and the windows that are to test it. */
final class Pattern {
  /** Shallower windows say less than the continuum's error. */
  private static final double SHALLOWEST = 0.05;

  private static final double NEGLIGIBLE_DEPTH = 0.003;
  private static final double CORE_DOPPLER_WIDTHS = 4;

  final TypicalCloud cloud;

  /** At each of the windows' centres, for a cloud at zero velocity. */
  final double[] transmission;

  /** The deepest windows that do not overlap, as indices of the centres, ascending. */
  final int[] probes;

  /** Each probe counts as one less what it shares with its neighbours, in a forest's lines. */
  final double[] weights;

  /** For each probe, the index in the line list of the line that absorbs most there. */
  final int[] owners;

  /**
   * @param restCentres the windows' centres in the cloud's frame
   * @param response of a window to absorption, by distance in centres; it sums to one
   * @param correlation of the flux, likewise
   */
  Pattern(
      TypicalCloud cloud,
      LineList lines,
      Axis restCentres,
      double[] response,
      double[] correlation) {
    this.cloud = cloud;
    int[] strongest = new int[restCentres.count()];
    transmission = blurred(absorbed(lines, restCentres, strongest), response);
    probes = deepestApart(transmission);
    owners = Arrays.stream(probes).map(probe -> strongest[probe]).toArray();
    weights = new double[probes.length];
    Arrays.setAll(weights, k -> 1 / shared(k, correlation));
  }

  /** The mean absorption about each centre, with a Gaussian core and Lorentzian wings. */
  private double[] absorbed(LineList lines, Axis centres, int[] strongest) {
    int perCentre = (int) Math.ceil(1.5 * centres.step() / cloud.bKms());
    double step = centres.step() / perCentre;
    Axis fine =
        new Axis(centres.min() - (centres.step() - step) / 2, step, centres.count() * perCentre);
    double[] depth = new double[fine.count()];
    double[] deepest = new double[centres.count()];
    double[] columns =
        IntStream.range(0, TypicalCloud.LEVELS)
            .mapToDouble(j -> cloud.columnPerCm2(j, lines))
            .toArray();
    List<Transition> h2 = lines.h2();
    for (int index = 0; index < h2.size(); index++) {
      Transition line = h2.get(index);
      double column = line.j() < columns.length ? columns[line.j()] : 0;
      double core = Voigt.centralDepth(column, line.f(), line.wavelengthA(), cloud.bKms());
      if (core < NEGLIGIBLE_DEPTH) {
        continue;
      }
      double wing =
          core
              * Voigt.damping(line.gammaPerS(), line.wavelengthA(), cloud.bKms())
              / Math.sqrt(Math.PI);
      double reachKms =
          cloud.bKms() * Math.max(CORE_DOPPLER_WIDTHS, Math.sqrt(wing / NEGLIGIBLE_DEPTH));
      double centre = Positions.of(line.wavelengthA());
      int last = (int) Math.min(fine.count() - 1, fine.position(centre + reachKms));
      for (int i = (int) Math.max(0, fine.position(centre - reachKms)); i <= last; i++) {
        double x = (fine.at(i) - centre) / cloud.bKms();
        double own = wing / (1 + x * x);
        if (Math.abs(x) < CORE_DOPPLER_WIDTHS) {
          own += core * StrictMath.exp(-x * x);
        }
        depth[i] += own;
        if (own > deepest[i / perCentre]) {
          deepest[i / perCentre] = own;
          strongest[i / perCentre] = index;
        }
      }
    }
    double[] absorbed = new double[centres.count()];
    for (int i = 0; i < depth.length; i++) {
      absorbed[i / perCentre] += depth[i] > 0 ? (1 - ExpectedLine.decay(depth[i])) / perCentre : 0;
    }
    spreadOwners(strongest, deepest);
    return absorbed;
  }

  /** A window beside a narrow line is darkened by the blur alone, and belongs to that line. */
  private static void spreadOwners(int[] strongest, double[] deepest) {
    int[] before = strongest.clone();
    for (int i = 0; i < strongest.length; i++) {
      for (int distance = 1; deepest[i] == 0 && distance <= 2 * Windows.PER_LENGTH; distance++) {
        int below = Math.max(0, i - distance);
        int above = Math.min(strongest.length - 1, i + distance);
        int other = deepest[below] > deepest[above] ? below : above;
        if (deepest[other] > 0) {
          strongest[i] = before[other];
          break;
        }
      }
    }
  }

  private static double[] blurred(double[] absorbed, double[] response) {
    double[] transmission = new double[absorbed.length];
    Arrays.fill(transmission, 1);
    for (int i = 0; i < absorbed.length; i++) {
      int end = absorbed[i] > 0 ? Math.min(absorbed.length, i + response.length) : 0;
      for (int k = Math.max(0, i - response.length + 1); k < end; k++) {
        transmission[k] = Math.max(0, transmission[k] - absorbed[i] * response[Math.abs(k - i)]);
      }
    }
    return transmission;
  }

  private static int[] deepestApart(double[] transmission) {
    boolean[] taken = new boolean[transmission.length];
    boolean[] overlapped = new boolean[transmission.length];
    List<Integer> deepestFirst =
        IntStream.range(0, transmission.length)
            .filter(i -> transmission[i] < 1 - SHALLOWEST)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> transmission[i]))
            .toList();
    for (int i : deepestFirst) {
      if (!overlapped[i]) {
        taken[i] = true;
        int end = Math.min(taken.length, i + Windows.PER_LENGTH);
        Arrays.fill(overlapped, Math.max(0, i - Windows.PER_LENGTH + 1), end, true);
      }
    }
    return IntStream.range(0, taken.length).filter(i -> taken[i]).toArray();
  }

  private double shared(int probe, double[] correlation) {
    double sum = 1;
    for (int side = -1; side <= 1; side += 2) {
      for (int k = probe + side; k >= 0 && k < probes.length; k += side) {
        int lag = Math.abs(probes[k] - probes[probe]);
        if (lag >= correlation.length) {
          break;
        }
        sum += correlation[lag];
      }
    }
    return sum;
  }
}
