package org.h2arc.store.model;

/** The steps of the analysis, from cause to effect. */
public enum Stage implements Labelled {
  INPUT,
  SPECTRUM,
  SEARCH,
  MASK,
  CONTINUUM,
  WIDTH,
  PROFILE,
  LIKELIHOOD,
  POSTERIOR,
  EXCITATION,
  HYDROGEN,
  CLOUDY,
  KINEMATICS,
  CLAIMS,
  ROBUSTNESS
}
