package org.h2arc.builder.profile.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The light that one line absorbs, on cells centred on it, with {@link #PADDING} empty cells at
 * each end.
 *
 * @param perLogN the derivative of the depth, like {@code perLnB}; empty unless it was asked for
 */
public record LineProfile(double positionKms, double[] depth, double[] perLogN, double[] perLnB) {
  public static final int PADDING = 3;

  /**
   * Where a line falls on a grid.
   *
   * @param from the first cell that it touches, and {@code to} the one after its last
   * @param origin the profile's index less the cell's
   * @param fraction how far the centre lies beyond a cell
   */
  public record Placement(LineProfile line, int from, int to, int origin, double fraction) {
    /** One of the line's arrays on the cells that it touches. */
    public double[] shift(double[] profile) {
      return shift(profile, Cells.cubicWeights(fraction));
    }

    double[] shift(double[] profile, double[] weights) {
      double[] shifted = new double[to - from];
      int start = origin + from;
      for (int i = 0; i < shifted.length; i++) {
        int k = start + i;
        shifted[i] =
            weights[0] * profile[k + 1]
                + weights[1] * profile[k]
                + weights[2] * profile[k - 1]
                + weights[3] * profile[k - 2];
      }
      return shifted;
    }

    /** Multiplies a transmission by the line's. */
    public void dim(double[] transmission) {
      dim(new Patch(0, transmission));
    }

    /** The same, for a patch that spans the line. */
    public void dim(Patch transmission) {
      double[] weights = Cells.cubicWeights(fraction);
      double[] depth = line.depth;
      double[] values = transmission.values();
      double ofNext = weights[0];
      double ofHere = weights[1];
      double ofLast = weights[2];
      double ofEarlier = weights[3];
      int k = origin + from;
      double earlier = depth[k - 2];
      double last = depth[k - 1];
      double here = depth[k];
      for (int i = from - transmission.from(), end = to - transmission.from(); i < end; i++) {
        double next = depth[++k];
        values[i] *= 1 - (ofNext * next + ofHere * here + ofLast * last + ofEarlier * earlier);
        earlier = last;
        last = here;
        here = next;
      }
    }
  }

  /** Those of the lines that touch a grid once they are shifted. */
  public static List<Placement> place(List<LineProfile> lines, Cells cells, double shiftKms) {
    List<Placement> placements = new ArrayList<>();
    double startKms = cells.startKms() - shiftKms;
    double endKms = cells.endKms() - shiftKms;
    for (int i = 0, count = lines.size(); i < count; i++) {
      LineProfile line = lines.get(i);
      int middle = line.depth.length / 2;
      double reachKms = (middle + 1) * cells.stepKms();
      if (line.positionKms + reachKms < startKms || line.positionKms - reachKms > endKms) {
        continue;
      }
      double index = cells.indexOf(line.positionKms + shiftKms);
      int centre = (int) Math.floor(index);
      int from = Math.max(0, centre - (middle - PADDING) - 1);
      int to = Math.min(cells.count(), centre + (middle - PADDING) + 3);
      if (from < to) {
        placements.add(new Placement(line, from, to, middle - centre, index - centre));
      }
    }
    return placements;
  }
}
