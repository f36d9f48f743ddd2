package org.h2arc.builder.sky;

import org.h2arc.store.model.SkyPosition;

/** Great-circle distances. */
public final class Separation {
  private Separation() {}

  public static double degrees(SkyPosition first, SkyPosition second) {
    return UnitVector.toward(first).angleDeg(UnitVector.toward(second));
  }
}
