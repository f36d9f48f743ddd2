package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.subject.Stamp;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;

/** A sightline under its headline Doppler model, with a column per cloud. */
public record CloudsTable(Subject subject) implements PaperTable {

  @Override
  public Table display() {
    Summary summary = subject.summary();
    List<Headlines> clouds = Headlines.of(summary);
    Marks marks = new Marks(clouds.stream().flatMap(cloud -> cloud.caveats().stream()).toList());
    List<String> quantities =
        results().stream().map(Result::quantity).distinct().sorted(ResultFormat.ROW_ORDER).toList();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row(Text.of("Doppler model"), clouds, c -> Cell.of(ResultFormat.label(c.model()))));
    if (!quantities.contains(Quantities.VELOCITY)) {
      Text frame = Text.of(summary.frame() == Frame.LSR ? "*v*_{LSR}" : "*v*_{helio}");
      rows.add(row(Text.of("%s [km s^{−1}]", frame), clouds, c -> Cell.of(c.velocity())));
    }
    quantities.forEach(
        name -> rows.add(row(ResultFormat.label(name), clouds, cloud -> cloud.cell(name, marks))));
    List<Text> header =
        Stream.concat(Stream.of("Quantity"), clouds.stream().map(cloud -> cloud.cloud().name()))
            .map(Text::literal)
            .toList();
    return new Table(
        Table.titled(Text.of("H_{2} in the"), summary, clouds.size() == 1 ? "cloud" : "clouds"),
        header,
        rows,
        Headlines.notes(clouds, marks));
  }

  @Override
  public String csv(Stamp stamp) {
    return ResultsTable.stampedCsv(subject.summary(), results(), stamp);
  }

  @Override
  public DataTable<?> data() {
    DataTable<Headlines> table =
        DataTable.of(Headlines.of(subject.summary()))
            .text("component", "cloud", cloud -> cloud.cloud().name())
            .text("model", "Doppler model", cloud -> cloud.model().label());
    return ResultsData.withResults(table, subject.summary(), results(), Headlines::result);
  }

  private List<Result> results() {
    return Headlines.of(subject.summary()).stream().flatMap(c -> c.results().stream()).toList();
  }

  private static List<Cell> row(
      Text label, List<Headlines> clouds, Function<Headlines, Cell> cell) {
    return Stream.concat(Stream.of(Cell.of(label)), clouds.stream().map(cell)).toList();
  }
}
