package org.h2arc.store.model;

/** J2000 coordinates. */
public record SkyPosition(double raDeg, double decDeg) {}
