package org.h2arc.artifacts.plot;

/** How a line is drawn; the colour is one of {@link Palette}'s. */
public record Pen(String colour, double widthPt, Dash dash) {

  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOTTED
  }

  public static Pen solid(String colour, double widthPt) {
    return new Pen(colour, widthPt, Dash.SOLID);
  }
}
