package org.h2arc.web.data;

/** A table of a view, for programs. Its id and its columns' names are promised like a route. */
public interface Tabular {
  String id();

  String csv();

  /** An array with an object per row, whose keys are the CSV's columns. */
  String json();
}
