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
      for (int i = from - transmission.from(), k = origin + from; k < origin + to; i++, k++) {
        values[i] *=
            1
                - (weights[0] * depth[k + 1]
                    + weights[1] * depth[k]
                    + weights[2] * depth[k - 1]
                    + weights[3] * depth[k - 2]);
      }
    }
  }

  /** Those of the lines that touch a grid once they are shifted. */
  public static List<Placement> place(List<LineProfile> lines, Cells cells, double shiftKms) {
    List<Placement> placements = new ArrayList<>();
    for (LineProfile line : lines) {
      double index = cells.indexOf(line.positionKms + shiftKms);
      int centre = (int) Math.floor(index);
      int middle = line.depth.length / 2;
      int from = Math.max(0, centre - (middle - PADDING) - 1);
      int to = Math.min(cells.count(), centre + (middle - PADDING) + 3);
      if (from < to) {
        placements.add(new Placement(line, from, to, middle - centre, index - centre));
      }
    }
    return placements;
  }
}
