package org.h2arc.store.model;

/** The standard of rest of a sightline's velocities. */
public enum Frame implements Labelled {
  HELIOCENTRIC,
  LSR
}
