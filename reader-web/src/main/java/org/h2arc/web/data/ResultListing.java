package org.h2arc.web.data;

import java.util.List;
import java.util.function.Predicate;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;

/** Results in the form that {@code h2arc results} prints. */
public record ResultListing(List<Summary> summaries, Predicate<Result> shown) implements Tabular {
  public ResultListing(List<Summary> summaries) {
    this(summaries, result -> true);
  }

  @Override
  public String id() {
    return "results";
  }

  @Override
  public String csv() {
    return ResultsTable.csv(summaries, shown);
  }

  @Override
  public String json() {
    return ResultsTable.json(summaries, shown);
  }
}
