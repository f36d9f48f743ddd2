package org.h2arc.web.data;

import java.util.List;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.store.model.Summary;

/** Results in the form that {@code h2arc results} prints. */
public record ResultRows(List<Summary> summaries) implements Tabular {
  @Override
  public String id() {
    return "results";
  }

  @Override
  public String csv() {
    return ResultsTable.csv(summaries);
  }

  @Override
  public String json() {
    return ResultsTable.json(summaries);
  }
}
