package org.h2arc.artifacts.table;

import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.TextTables;
import org.h2arc.artifacts.subject.Stamp;

/** A table of the paper, rounded for people and in full for programs. */
public interface PaperTable {

  Table display();

  DataTable<?> data();

  default String csv(Stamp stamp) {
    return TextTables.csv(data(), stamp);
  }
}
