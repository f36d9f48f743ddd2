package org.h2arc.store.model;

/** How spectra become likelihood grids. */
public enum Method implements Labelled {
  WIDTHS,
  PROFILE
}
