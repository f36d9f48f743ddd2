package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.lines.Voigt;
import org.h2arc.store.model.Transition;

/**
 * Makes the profiles of lines that share a Doppler parameter. The optical depth is strength times
 * (Gaussian + width times Lorentzian part): H(a, x) is so nearly linear in a that one evaluation
 * serves all interstellar lines. The core is integrated by a quadrature that resolves it however
 * narrow it is; the wings are smooth, and are simply sampled.
 */
public final class LineShape {
  /** In units of b: further out, the asymptotic series for the wings is good to 0.2 %. */
  private static final double CORE = 4.5;

  private static final int FEWEST_CORE_CELLS = 4;

  /** The optical depth at which a wing is dropped. */
  private static final double FAINTEST_WING = 5e-4;

  /**
   * A wing is followed this far, or to the optical depth below if that is further. The rest of it
   * is too smooth to tell from the continuum, which is left to take it up.
   */
  private static final double FAR_WING_KMS = 5000;

  private static final double SMOOTH_WING = 0.01;

  /** The Lorentzian half width of a typical ultraviolet line, at which H(a, x) is exact. */
  private static final double TYPICAL_WIDTH_KMS = 0.01;

  private static final double LN_B_STEP = 1e-3;
  private static final double LN_10 = FastMath.log(10);
  private static final double GAUSS_LEGENDRE = 0.5 / Math.sqrt(3);

  /** The two parts of the optical depth at one velocity. */
  private record Parts(double gaussian, double lorentzian) {
    static Parts at(double velocityKms, double bKms) {
      double x = velocityKms / bKms;
      double gaussian = FastMath.exp(-x * x) / bKms;
      double whole = Voigt.hjerting(TYPICAL_WIDTH_KMS / bKms, x) / bKms;
      return new Parts(gaussian, (whole - gaussian) / TYPICAL_WIDTH_KMS);
    }

    double depth(double widthKms) {
      return gaussian + widthKms * lorentzian;
    }
  }

  /** A point of the quadrature, and its shares in cells {@code cell - 1} to {@code cell + 2}. */
  private record Node(Parts parts, Parts perLnB, int cell, double[] shares) {}

  private final double bKms;
  private final double cellKms;
  private final boolean withSlopes;
  private final int coreCells;
  private final List<Node> nodes = new ArrayList<>();

  public LineShape(double bKms, double cellKms, boolean withSlopes) {
    this.bKms = bKms;
    this.cellKms = cellKms;
    this.withSlopes = withSlopes;
    coreCells = Math.max(FEWEST_CORE_CELLS, (int) (CORE * bKms / cellKms));
    for (int cell = 0; cell < coreCells + 2; cell++) {
      double endKms = (cell + 1) * cellKms;
      for (double fromKms = cell * cellKms; fromKms < endKms; ) {
        double widestKms = fromKms < CORE * bKms ? 0.5 * bKms : 0.4 * fromKms;
        double panels = Math.ceil((endKms - fromKms) / widestKms);
        double panelKms = (endKms - fromKms) / panels;
        addNode(fromKms + panelKms * (0.5 - GAUSS_LEGENDRE), panelKms / 2, cell);
        addNode(fromKms + panelKms * (0.5 + GAUSS_LEGENDRE), panelKms / 2, cell);
        fromKms = panels == 1 ? endKms : fromKms + panelKms;
      }
    }
  }

  private void addNode(double velocityKms, double weightKms, int cell) {
    double[] shares = new double[4];
    Vectors.add(shares, weightKms / cellKms, Cells.cubicWeights(velocityKms / cellKms - cell));
    Parts parts = Parts.at(velocityKms, bKms);
    Parts wider = withSlopes ? Parts.at(velocityKms, bKms * (1 + LN_B_STEP)) : parts;
    Parts perLnB =
        new Parts(
            (wider.gaussian - parts.gaussian) / LN_B_STEP,
            (wider.lorentzian - parts.lorentzian) / LN_B_STEP);
    nodes.add(new Node(parts, perLnB, cell, shares));
  }

  public LineProfile profile(Transition line, double positionKms, double columnPerCm2) {
    double strength = Voigt.centralDepth(columnPerCm2, line.f(), line.wavelengthA(), 1);
    double widthKms = Voigt.damping(line.gammaPerS(), line.wavelengthA(), 1);
    double wing = strength * widthKms / Math.sqrt(Math.PI);
    int reach = reach(wing);
    int length = 2 * (reach + LineProfile.PADDING) + 1;
    int slopes = withSlopes ? length : 0;
    LineProfile profile =
        new LineProfile(positionKms, new double[length], new double[slopes], new double[slopes]);
    addCore(profile, strength, widthKms);
    addWing(profile, wing, reach);
    mirror(profile.depth());
    mirror(profile.perLogN());
    mirror(profile.perLnB());
    return profile;
  }

  /** How far from its centre a line's profile extends. */
  double reachKms(Transition line, double columnPerCm2) {
    double strength = Voigt.centralDepth(columnPerCm2, line.f(), line.wavelengthA(), 1);
    double widthKms = Voigt.damping(line.gammaPerS(), line.wavelengthA(), 1);
    return cellKms * reach(strength * widthKms / Math.sqrt(Math.PI));
  }

  /** In cells. */
  private int reach(double wing) {
    double reachKms = Math.min(furthestKms(wing), Math.sqrt(wing / FAINTEST_WING));
    return Math.max(coreCells, (int) (reachKms / cellKms));
  }

  private static double furthestKms(double wing) {
    return Math.max(FAR_WING_KMS, Math.sqrt(wing / SMOOTH_WING));
  }

  private void addCore(LineProfile profile, double strength, double widthKms) {
    for (Node node : nodes) {
      double tau = strength * node.parts.depth(widthKms);
      double absorbed = absorbed(tau);
      deposit(profile.depth(), node, absorbed);
      if (withSlopes) {
        deposit(profile.perLogN(), node, (1 - absorbed) * tau * LN_10);
        deposit(profile.perLnB(), node, (1 - absorbed) * strength * node.perLnB.depth(widthKms));
      }
    }
  }

  /** Adds a node, and its mirror image, to the upper half of the core. */
  private void deposit(double[] profile, Node node, double value) {
    int middle = profile.length / 2;
    for (int k = 0; k < 4; k++) {
      int cell = Math.abs(node.cell + k - 1);
      if (cell <= coreCells) {
        profile[middle + cell] += (cell == 0 ? 2 : 1) * node.shares[k] * value;
      }
    }
  }

  /** There, tau = (wing / v^2) (1 + 3 q / 2 + 15 q^2 / 4), with q = (b / v)^2. */
  private void addWing(LineProfile profile, double wing, int reach) {
    double[] depth = profile.depth();
    int middle = depth.length / 2;
    double pedestal = Math.max(0, wing / (furthestKms(wing) * furthestKms(wing)) - FAINTEST_WING);
    for (int cell = coreCells + 1; cell <= reach; cell++) {
      double inverseSquare = 1 / (cell * cellKms * cell * cellKms);
      double q = bKms * bKms * inverseSquare;
      double tau = wing * inverseSquare * (1 + q * (1.5 + 3.75 * q)) - pedestal;
      double absorbed = absorbed(tau);
      depth[middle + cell] = absorbed;
      if (withSlopes) {
        profile.perLogN()[middle + cell] = (1 - absorbed) * tau * LN_10;
        profile.perLnB()[middle + cell] = (1 - absorbed) * wing * inverseSquare * q * (3 + 15 * q);
      }
    }
  }

  /** 1 - exp(-tau). Most samples are either nearly clear or black, and need no exponential. */
  private static double absorbed(double tau) {
    if (tau < 0.1) {
      return tau * (1 - tau * (1.0 / 2 - tau * (1.0 / 6 - tau * (1.0 / 24))));
    }
    return tau > 20 ? 1 : 1 - FastMath.exp(-tau);
  }

  private static void mirror(double[] profile) {
    for (int i = 0; i < profile.length / 2; i++) {
      profile[i] = profile[profile.length - 1 - i];
    }
  }
}
