package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.Measurements;
import org.h2arc.artifacts.subject.MeasuredLine;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Width;

/** The equivalent widths that entered the likelihood. */
public record WidthsTable(Subject subject) implements PaperTable {

  private static final Text DISAGREE = Text.of("^{‡}");

  @Override
  public Table display() {
    List<MeasuredLine> lines = MeasuredLine.of(subject);
    List<Text> notes = new ArrayList<>();
    notes.add(
        Text.of(
            "Rest-frame widths with 1σ errors, each the weighted mean of *n* measurements."
                + " Non-detections are kept, and may be negative. λ is the vacuum wavelength."));
    if (lines.stream().anyMatch(line -> line.fate().segmentsDisagree())) {
      notes.add(Text.of("%s The measurements disagree by more than their errors allow.", DISAGREE));
    }
    if (lines.stream().anyMatch(line -> line.width().upperLimit())) {
      notes.add(
          Text.of("Upper limits are as the input table gives them, and are fitted as limits."));
    }
    return new Table(
        Table.titled(Text.of("H_{2} equivalent widths of"), subject.summary(), subject.name()),
        Stream.of("Line", "*J*", "λ [Å]", "log *f*λ [Å]", "*W* [mÅ]", "*n*").map(Text::of).toList(),
        lines.stream().map(WidthsTable::row).toList(),
        notes);
  }

  @Override
  public DataTable<?> data() {
    return Measurements.widths(MeasuredLine.of(subject));
  }

  private static List<Cell> row(MeasuredLine line) {
    Width width = line.width();
    int decimals = Math.max(1, ResultFormat.decimals(width.errorMilliAngstrom()));
    Text value = ResultFormat.fixed(width.milliAngstrom(), decimals);
    Text quoted =
        width.upperLimit()
            ? Text.of("< %s", value)
            : Text.of("%s ± %s", value, ResultFormat.fixed(width.errorMilliAngstrom(), decimals));
    return Stream.of(
            Text.literal(line.transition().name()),
            Text.of("%s", line.transition().j()),
            ResultFormat.fixed(line.transition().wavelengthA(), 3),
            ResultFormat.fixed(line.transition().logStrength(), 2),
            Text.of("%s%s", quoted, line.fate().segmentsDisagree() ? DISAGREE : Text.EMPTY),
            Text.of("%s", line.measurements()))
        .map(Cell::of)
        .toList();
  }
}
