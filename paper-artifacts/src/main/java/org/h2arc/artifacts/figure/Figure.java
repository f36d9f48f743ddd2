package org.h2arc.artifacts.figure;

import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.text.Text;

/** One figure of one component. Making it and its caption costs next to nothing. */
public interface Figure {

  Text caption();

  Sheet draw();

  /** The numbers that it draws. */
  DataTable<?> data();

  /** Whether it spans both columns of a page. */
  default boolean isWide() {
    return true;
  }
}
