package org.h2arc.builder.forest;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Transition;

/**
 * The curve of growth within a window: a Voigt line's equivalent width there, over the window's
 * length. It is tabulated on coarse nodes, between which it is smooth.
 */
public final class WindowDepths {
  /** A thin line's depth is then linear between nodes to under one per cent. */
  private static final double LOG_N_STEP = 0.1;

  private static final double LOG_B_STEP = 0.2;

  // The integral over velocity is fine across the Doppler core, and widens in the wings.
  private static final double CORE_STEP_B = 0.25;
  private static final double WING_GROWTH = 0.12;

  private static final double NEGLIGIBLE_WEIGHT = 1e-5;

  /** The nodes for a grid: log10 N, and the natural logarithm of b in km/s. */
  public record Nodes(Axis logN, Axis lnB) {
    public static Nodes covering(Axis logN, Axis bKms) {
      return new Nodes(
          covering(logN.min(), logN.max(), LOG_N_STEP),
          covering(FastMath.log(bKms.min()), FastMath.log(bKms.max()), LOG_B_STEP));
    }

    private static Axis covering(double min, double max, double step) {
      return new Axis(min, step, (int) ((max - min) / step) + 2);
    }
  }

  private final Nodes nodes;

  /** Indexed by b, then by log N. */
  private final double[][] depth;

  public WindowDepths(Transition line, Aperture aperture, Nodes nodes) {
    this.nodes = nodes;
    double[] columns = Arrays.stream(nodes.logN.values()).map(n -> FastMath.pow(10, n)).toArray();
    depth = new double[nodes.lnB.count()][];
    Arrays.setAll(depth, b -> curve(line, aperture, columns, FastMath.exp(nodes.lnB.at(b))));
  }

  private static double[] curve(Transition line, Aperture aperture, double[] columns, double bKms) {
    double perColumn = Voigt.centralDepth(1, line.f(), line.wavelengthA(), bKms);
    double damping = Voigt.damping(line.gammaPerS(), line.wavelengthA(), bKms);
    double[] edges =
        DoubleStream.iterate(0, v -> v + Math.max(CORE_STEP_B * bKms, WING_GROWTH * v))
            .takeWhile(v -> v < aperture.reachKms() + bKms)
            .toArray();
    double[] curve = new double[columns.length];
    for (int k = 1; k < edges.length; k++) {
      double middle = (edges[k - 1] + edges[k]) / 2;
      double weight =
          (edges[k] - edges[k - 1]) * (aperture.response(middle) + aperture.response(-middle));
      double opacity = perColumn * Voigt.hjerting(damping, middle / bKms);
      for (int n = 0; n < curve.length && weight > NEGLIGIBLE_WEIGHT; n++) {
        curve[n] += weight * (1 - ExpectedLine.decay(opacity * columns[n]));
      }
    }
    return curve;
  }

  /** At a node, by its indices. */
  public double transmission(int logNNode, int bNode) {
    return Math.max(0, 1 - depth[bNode][logNNode]);
  }

  /** At each column of an axis within the nodes. */
  public double[] transmission(Axis logN, double bKms) {
    double at = nodes.lnB.position(FastMath.log(bKms));
    int below = Math.min(depth.length - 2, (int) at);
    double[] curve = new double[nodes.logN.count()];
    Arrays.setAll(curve, n -> between(depth[below][n], depth[below + 1][n], at - below));
    double first = nodes.logN.position(logN.min());
    double perCell = logN.step() / nodes.logN.step();
    double[] transmission = new double[logN.count()];
    for (int n = 0; n < transmission.length; n++) {
      double position = first + n * perCell;
      int node = Math.min(curve.length - 2, (int) position);
      transmission[n] = Math.max(0, 1 - between(curve[node], curve[node + 1], position - node));
    }
    return transmission;
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }
}
