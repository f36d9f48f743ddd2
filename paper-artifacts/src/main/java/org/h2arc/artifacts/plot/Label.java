package org.h2arc.artifacts.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;

/**
 * Lettering at its place on the sheet.
 *
 * @param anchor level with the middle of the capitals
 * @param alignment where the anchor lies along the text, from 0 at its start to 1 at its end
 * @param angleRad clockwise
 */
record Label(Lettering lettering, Point anchor, double alignment, double angleRad, String colour) {

  static final double START = 0;
  static final double MIDDLE = 0.5;
  static final double END = 1;

  static Label level(Lettering lettering, Point anchor, double alignment, String colour) {
    return new Label(lettering, anchor, alignment, 0, colour);
  }

  /** From the start of the baseline to the sheet. */
  AffineTransform transform() {
    double cos = StrictMath.cos(angleRad);
    double sin = StrictMath.sin(angleRad);
    AffineTransform transform = new AffineTransform(cos, sin, -sin, cos, anchor.x(), anchor.y());
    transform.translate(
        -alignment * lettering.widthPt(), Lettering.CAP_HEIGHT * lettering.sizePt() / 2);
    return transform;
  }

  Box bounds() {
    double size = lettering.sizePt();
    Rectangle2D upright = new Rectangle2D.Double(0, -0.85 * size, lettering.widthPt(), size);
    Rectangle2D placed = transform().createTransformedShape(upright).getBounds2D();
    return new Box(placed.getX(), placed.getY(), placed.getWidth(), placed.getHeight());
  }
}
