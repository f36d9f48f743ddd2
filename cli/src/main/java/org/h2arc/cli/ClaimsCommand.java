package org.h2arc.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Csv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "claims",
    description = "Print published values beside the recomputed ones.",
    footer = "  h2arc claims star.mv.db")
final class ClaimsCommand extends Subcommand {
  private static final List<String> COLUMNS =
      List.of(
          "sightline",
          "id",
          "description",
          "source",
          "published",
          "recomputed",
          "verdict",
          "reason",
          "basis",
          "simulated",
          "caveats");

  @Parameters(paramLabel = "ARCHIVE", description = "NAME.mv.db, or NAME.mv.db@2 for a version.")
  String archive = "";

  @Mixin FormatOption output = new FormatOption();

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archive);
    List<Summary> sightlines;
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      sightlines = ResultsPrinter.summaries(version);
      ResultsPrinter.warnOfFailures(version, this);
    }
    List<List<String>> rows = rows(sightlines);
    switch (output.format) {
      case TABLE -> ClaimsTable.print(sightlines, out());
      case CSV -> out().print(Csv.write(COLUMNS, rows));
      case JSON -> out().println(json(rows));
    }
    out().flush();
    if (rows.isEmpty()) {
      warn("this version has no claims. Add [[claim]] tables to a recipe, and build again.");
    }
    return ExitStatus.OK;
  }

  private static List<List<String>> rows(List<Summary> sightlines) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary sightline : sightlines) {
      for (Claim claim : sightline.claims()) {
        rows.add(
            List.of(
                sightline.name(),
                claim.id(),
                claim.description(),
                claim.source(),
                claim.published(),
                claim.recomputed(),
                claim.verdict().label(),
                claim.reason(),
                claim.basis(),
                String.valueOf(sightline.simulated()),
                Objects.requireNonNullElse(claim.caveats(), "")));
      }
    }
    return rows;
  }

  /** Every value is a string but {@code simulated}. */
  private static String json(List<List<String>> rows) {

    JsonArray claims = new JsonArray();
    for (List<String> row : rows) {
      JsonObject claim = new JsonObject();
      for (int i = 0; i < COLUMNS.size(); i++) {
        claim.addProperty(COLUMNS.get(i), row.get(i));
      }
      claim.addProperty("simulated", claim.get("simulated").getAsBoolean());
      claims.add(claim);
    }
    return Json.indented(claims);
  }
}
