package org.h2arc.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.h2arc.builder.kinematics.CoveringFraction;
import org.h2arc.builder.pipeline.Census;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Csv;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "covering",
    description = "Give the share of sightlines with H2 in a velocity range.",
    footer = "  h2arc covering survey.mv.db --from 90 --to 175 --frame lsr")
final class CoveringCommand extends Subcommand {
  private static final List<String> COLUMNS =
      List.of("sightline", "finding", "basis", "simulated", "caveats");

  @Parameters(paramLabel = "ARCHIVE", description = "NAME.mv.db, or NAME.mv.db@2 for a version.")
  String archive = "";

  @Option(
      names = "--from",
      paramLabel = "KMS",
      required = true,
      description = "The lowest velocity.")
  double fromKms;

  @Option(
      names = "--to",
      paramLabel = "KMS",
      required = true,
      description = "The highest velocity.")
  double toKms;

  @Option(
      names = "--frame",
      paramLabel = "lsr|heliocentric",
      description = "Of those velocities. Default: the recipes', if they agree.")
  @Nullable Frame frame;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public Integer call() {
    if (!(fromKms < toKms) || !Double.isFinite(toKms - fromKms)) {
      throw new H2arcException("--from and --to must be finite, and --from the lower.");
    }
    ArchiveRef ref = ArchiveRef.parse(archive);
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      Frame used = frame != null ? frame : commonFrame(version);
      Census census = Census.of(version, new Interval(fromKms, toKms), used);
      CoveringFraction fraction = census.fraction().orElseThrow(() -> nothingTested(census));
      switch (output.format) {
        case TABLE -> printTable(census, fraction, used);
        case CSV -> out().print(Csv.write(COLUMNS, rows(census)));
        case JSON -> printJson(census, fraction, used);
      }
      ResultsPrinter.warnOfFailures(version, this);
    }
    return ExitStatus.OK;
  }

  private H2arcException nothingTested(Census census) {
    List<String> causes = census.entries().stream().map(Census.Entry::basis).distinct().toList();
    return new H2arcException(
        archive
            + ": no sightline tests that range: "
            + String.join("; ", causes)
            + ". Change the range or the frame, or add what is missing to the recipes.");
  }

  private Frame commonFrame(Version version) {
    List<Frame> frames =
        ResultsPrinter.summaries(version).stream().map(Summary::frame).distinct().toList();
    if (frames.size() > 1) {
      throw new H2arcException(
          archive + ": the sightlines use both frames. Say which you mean with --frame.");
    }
    return frames.get(0);
  }

  private static List<List<String>> rows(Census census) {
    return census.entries().stream()
        .map(
            e ->
                List.of(
                    e.sightline(),
                    e.finding().label(),
                    e.basis(),
                    String.valueOf(e.simulated()),
                    Caveats.codes(e.caveats())))
        .toList();
  }

  private void printTable(Census census, CoveringFraction fraction, Frame used) {
    TextTable table = new TextTable(COLUMNS);
    rows(census).forEach(table::add);
    table.print(out());
    out()
        .printf(
            "%nH2 between %s and %s km/s (%s) in %s of %s sightlines tested%s.%n",
            Numbers.shortest(fromKms),
            Numbers.shortest(toKms),
            used.label(),
            census.count(Census.Finding.DETECTED),
            census.tested(),
            census.entries().stream().anyMatch(Census.Entry::simulated) ? " (simulated data)" : "");
    out()
        .printf(
            "Covering fraction %s %%; central 68 %% interval %s to %s %% (Jeffreys).%n",
            percent(fraction.fraction()),
            percent(fraction.interval().min()),
            percent(fraction.interval().max()));
  }

  private static String percent(double fraction) {
    return Numbers.fixed(100 * fraction, 1);
  }

  private void printJson(Census census, CoveringFraction fraction, Frame used) {
    JsonObject json = new JsonObject();
    json.addProperty("from_kms", fromKms);
    json.addProperty("to_kms", toKms);
    json.addProperty("frame", used.label());
    json.addProperty("detected", census.count(Census.Finding.DETECTED));
    json.addProperty("tested", census.tested());
    json.addProperty("fraction", fraction.fraction());
    json.addProperty("p16", fraction.interval().min());
    json.addProperty("p84", fraction.interval().max());
    JsonArray sightlines = new JsonArray();
    for (Census.Entry entry : census.entries()) {
      JsonObject row = new JsonObject();
      row.addProperty("sightline", entry.sightline());
      row.addProperty("finding", entry.finding().label());
      row.addProperty("basis", entry.basis());
      row.addProperty("simulated", entry.simulated());
      row.addProperty("caveats", Caveats.codes(entry.caveats()));
      sightlines.add(row);
    }
    json.add("sightlines", sightlines);
    out().println(Json.indented(json));
  }
}
