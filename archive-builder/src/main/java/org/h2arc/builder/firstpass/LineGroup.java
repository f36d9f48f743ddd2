package org.h2arc.builder.firstpass;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** The lines that share one column density: a level of H2, or an ion. */
record LineGroup(String name, List<LineGroup.Line> lines) {
  /** Above this axis a level is estimated from its damping wings. */
  static final Axis LOG_N = Axis.spanning(12, 18.4, 0.1);

  static final List<Double> H2_B_KMS = List.of(1.0, 2.0, 3.5, 6.0, 10.0, 16.0);
  static final double ATOMIC_B_KMS = 10;

  /** Damping this weak changes no rough width, and a floor spares tabulating it. */
  private static final double LEAST_GAMMA_PER_S = 1e8;

  /** One line, with its curves of growth for a few values of b. */
  static final class Line {
    final Transition transition;
    final double restPosition;
    private final double[][] widthsKms;

    private Line(Transition transition, List<Double> bKms) {
      this.transition = transition;
      restPosition = Positions.of(transition.wavelengthA());
      widthsKms = new double[bKms.size()][];
      double unit = Positions.milliAngstromPerKms(transition.wavelengthA());
      for (int b = 0; b < widthsKms.length; b++) {
        widthsKms[b] = EquivalentWidths.milliAngstrom(transition, LOG_N, bKms.get(b));
        for (int n = 0; n < LOG_N.count(); n++) {
          widthsKms[b][n] /= unit;
        }
      }
    }

    String label(String cloud) {
      return cloud + " " + transition.name();
    }

    double[] curveKms(int bIndex) {
      return widthsKms[bIndex];
    }
  }

  /** From J = 0 up. */
  static List<LineGroup> levels(LineList list) {
    List<LineGroup> levels = new ArrayList<>();
    for (Transition line : list.h2()) {
      while (levels.size() <= line.j()) {
        levels.add(new LineGroup("J = " + levels.size(), new ArrayList<>()));
      }
      levels.get(line.j()).lines.add(new Line(line, H2_B_KMS));
    }
    return levels;
  }

  static List<LineGroup> ions(LineList list) {
    Map<String, LineGroup> ions = new LinkedHashMap<>();
    for (LineList.AtomicLine line : list.atomic()) {
      String name = line.ion() + " " + Numbers.fixed(line.wavelengthA(), 2);
      Transition transition =
          new Transition(
              name, 0, line.wavelengthA(), line.f(), Math.max(LEAST_GAMMA_PER_S, line.gammaPerS()));
      ions.computeIfAbsent(line.ion(), ion -> new LineGroup(ion, new ArrayList<>()))
          .lines
          .add(new Line(transition, List.of(ATOMIC_B_KMS)));
    }
    return List.copyOf(ions.values());
  }
}
