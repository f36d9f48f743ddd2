package org.h2arc.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Csv;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "log",
    description = "List an archive's versions, from the oldest.",
    footer = "  h2arc log star.mv.db")
final class LogCommand extends Subcommand {
  private static final int DIGEST_DIGITS = 12;
  private static final int NAMES_SHOWN = 3;

  @Parameters(paramLabel = "ARCHIVE", description = "With @N, the versions up to N.")
  String archive = "";

  @Mixin FormatOption format = new FormatOption();

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archive);
    List<VersionInfo> versions;
    try (Archive open = Archive.open(ref.path())) {
      versions = open.versions().subList(0, ref.select(open).info().number());
    }
    switch (format.format) {
      case TABLE -> printTable(versions);
      case CSV -> out().print(csv(versions));
      case JSON -> out().println(json(versions));
    }
    return ExitStatus.OK;
  }

  private void printTable(List<VersionInfo> versions) {
    TextTable table =
        new TextTable(
            List.of("version", "created (UTC)", "digest", "program", "sightlines", "note"));
    List<String> remarks = new ArrayList<>();
    Map<String, Integer> firstWithDigest = new HashMap<>();
    for (VersionInfo version : versions) {
      table.add(
          List.of(
              Integer.toString(version.number()),
              version.created().toString().replace('T', ' ').replace("Z", ""),
              version.digest().substring(0, DIGEST_DIGITS),
              version.programVersion(),
              version.sightlines().size() > NAMES_SHOWN
                  ? version.sightlines().size() + " sightlines"
                  : String.join(", ", version.sightlines()),
              version.note()));
      Integer earlier = firstWithDigest.putIfAbsent(version.digest(), version.number());
      if (earlier != null) {
        remarks.add("Version " + version.number() + " has the content of version " + earlier + ".");
      }
      for (VersionInfo.Failure failure : version.failures()) {
        remarks.add(
            "Version "
                + version.number()
                + " lacks "
                + failure.recipe()
                + ", which failed: "
                + failure.message());
      }
    }
    table.print(out());
    if (!remarks.isEmpty()) {
      out().println();
      remarks.forEach(remark -> out().println(Terminal.safe(remark)));
    }
  }

  private static String csv(List<VersionInfo> versions) {
    return Csv.write(
        List.of("version", "created", "digest", "program", "sightlines", "failures", "note"),
        versions.stream()
            .map(
                version ->
                    List.of(
                        Integer.toString(version.number()),
                        version.created().toString(),
                        version.digest(),
                        version.programVersion(),
                        Integer.toString(version.sightlines().size()),
                        Integer.toString(version.failures().size()),
                        version.note()))
            .toList());
  }

  private static String json(List<VersionInfo> versions) {
    JsonArray list = new JsonArray();
    for (VersionInfo version : versions) {
      JsonArray sightlines = new JsonArray();
      version.sightlines().forEach(sightlines::add);
      JsonArray failures = new JsonArray();
      for (VersionInfo.Failure failure : version.failures()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("recipe", failure.recipe());
        entry.addProperty("message", failure.message());
        failures.add(entry);
      }
      JsonObject entry = new JsonObject();
      entry.addProperty("version", version.number());
      entry.addProperty("created", version.created().toString());
      entry.addProperty("digest", version.digest());
      entry.addProperty("program", version.programVersion());
      entry.add("sightlines", sightlines);
      entry.add("failures", failures);
      entry.addProperty("note", version.note());
      list.add(entry);
    }
    return Json.indented(list);
  }
}
