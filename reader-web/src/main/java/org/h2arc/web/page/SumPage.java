package org.h2arc.web.page;

import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.Artifact;
import org.h2arc.artifacts.Kind;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Summary;
import org.h2arc.web.data.ResultListing;
import org.h2arc.web.data.Tabular;

/** The columns of several components added together, beside each component's own. */
public final class SumPage extends Page {
  private final Summary summary;
  private final String name;

  SumPage(Visit visit) {
    super(visit);
    summary = visit.summary();
    name = visit.pick("sum", sums(summary), sum -> sum);
  }

  /** Such as A+B: the names that have results and are no component's. */
  static List<String> sums(Summary summary) {
    return ResultsTable.components(summary).stream()
        .filter(each -> summary.cloud(each).isEmpty())
        .toList();
  }

  @Override
  public Text title() {
    return Text.of("The sum %s", name);
  }

  public Table results() {
    return ResultsTable.table(summary, name);
  }

  public Optional<Artifact> paperTable() {
    return visit.artifacts().find(Kind.PROPERTIES, name);
  }

  /** Table 1 of each component that was added. */
  public List<Table> terms() {
    return SightlinePage.analysed(summary).stream()
        .filter(cloud -> ("+" + name + "+").contains("+" + cloud.name() + "+"))
        .map(cloud -> ResultsTable.table(summary, cloud.name()))
        .toList();
  }

  @Override
  List<Tabular> tables() {
    return List.of(new ResultListing(List.of(summary)));
  }

  @Override
  void describe(Json json) {
    json.put("sum", name);
  }
}
