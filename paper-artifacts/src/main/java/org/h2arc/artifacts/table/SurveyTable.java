package org.h2arc.artifacts.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.Table.Cell;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Summary;

/** A survey's table: a row per cloud, each under its sightline's headline model. */
public final class SurveyTable {
  private static final List<String> QUANTITIES =
      List.of(
          Quantities.TOTAL_COLUMN,
          Quantities.levelColumn(0),
          Quantities.levelColumn(1),
          Quantities.temperature(1),
          Quantities.MOLECULAR_FRACTION);

  private static final Text SIMULATED = Text.of("^{‡}");

  private SurveyTable() {}

  public static Table of(List<Summary> summaries) {
    List<Headlines> clouds =
        summaries.stream()
            .flatMap(s -> Headlines.of(s).stream())
            .map(c -> c.only(QUANTITIES))
            .toList();
    List<String> quantities =
        QUANTITIES.stream()
            .filter(name -> clouds.stream().anyMatch(cloud -> cloud.result(name).isPresent()))
            .toList();
    // A note per code, since a note per notice would outgrow the table.
    Marks marks =
        new Marks(clouds.stream().flatMap(c -> c.caveats().stream()).toList(), SurveyTable::note);
    List<Text> header =
        new ArrayList<>(Stream.of("Sightline", "Cloud", "*v*").map(Text::of).toList());
    quantities.forEach(name -> header.add(ResultFormat.symbol(name)));
    List<List<Cell>> rows = new ArrayList<>();
    for (Headlines cloud : clouds) {
      List<Cell> row = new ArrayList<>();
      Summary sightline = cloud.summary();
      row.add(
          Cell.of(
              Text.literal(sightline.name()).plus(sightline.simulated() ? SIMULATED : Text.EMPTY)));
      row.add(Cell.of(Text.literal(cloud.cloud().name())));
      row.add(Cell.of(cloud.velocity()));
      quantities.forEach(name -> row.add(cloud.cell(name, marks)));
      rows.add(row);
    }
    List<Text> notes = new ArrayList<>();
    notes.add(Text.of("Columns are in cm^{−2}, temperatures in K, and velocities in km s^{−1}."));
    notes.add(frames(summaries));
    notes.add(models(clouds));
    if (summaries.stream().anyMatch(Summary::simulated)) {
      notes.add(Text.of("%s Simulated data.", SIMULATED));
    }
    notes.addAll(Headlines.notes(clouds, marks));
    return new Table(Text.of("H_{2} along %s sightlines", summaries.size()), header, rows, notes);
  }

  private static String note(Caveat caveat) {
    return (caveat.withholds() ? "Withheld" : "Caution")
        + " ("
        + caveat.code()
        + "): see the sightline's own table.";
  }

  private static Text frames(List<Summary> summaries) {
    List<Frame> frames = summaries.stream().map(Summary::frame).distinct().toList();
    String common = frames.contains(Frame.LSR) ? "the LSR" : "the heliocentric";
    return Text.of(
        "Velocities are in %s frame%s.",
        frames.size() > 1 ? "each sightline's own" : common,
        summaries.stream().anyMatch(s -> s.redshift() != 0) ? ", about its redshift" : "");
  }

  private static Text models(List<Headlines> clouds) {
    List<Model> models = clouds.stream().map(Headlines::model).distinct().sorted().toList();
    return Text.of(
        models.size() == 1 ? "Doppler model: %s." : "The Doppler model differs between rows: %s.",
        Text.join(", ", models.stream().map(ResultFormat::label).toList()));
  }
}
