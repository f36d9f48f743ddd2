package org.h2arc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import org.h2arc.artifacts.Export;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = "Build, print, export and serve the Sk-70 32 example.",
    footer = "  h2arc demo --no-serve")
final class DemoCommand extends BuildingCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to put the archive and the export. Default: the working folder.")
  Path folder = Path.of("");

  @Option(names = "--no-serve", description = "Stop before the web reader.")
  boolean noServe;

  @Mixin ServeCommand.Address address = new ServeCommand.Address();

  @Override
  public Integer call() throws IOException {
    Files.createDirectories(folder.toAbsolutePath());
    Path archive = folder.resolve(Example.NAME + ".mv.db");
    buildMissingVersions(archive);
    try (Archive open = Archive.open(archive)) {
      new DemoReport(open, out()).print();
      export(open);
    }
    if (noServe) {
      out().println(Terminal.safe("To browse it: h2arc serve " + archive + "@1"));
    } else {
      address.serve(List.of(new ArchiveRef(archive, OptionalInt.of(1))), out());
    }
    return ExitStatus.OK;
  }

  /** An archive left by an earlier demo is kept, with any versions that its user added. */
  private void buildMissingVersions(Path archive) {
    Iterator<String> notes =
        (Files.exists(archive) ? notes(archive) : List.<String>of()).iterator();
    for (Example version : Example.values()) {
      if (!notes.hasNext()) {
        err().println("Building version " + version.number() + ": " + version.note());
        var failures = build(version.recipes(), archive, version.note(), false).failures();
        if (!failures.isEmpty()) {
          throw failures.get(0).cause();
        }
      } else if (!notes.next().equals(version.note())) {
        throw new H2arcException(
            archive + " exists and is not the demo's. Move it, or choose another folder with -o.");
      }
    }
  }

  private static List<String> notes(Path archive) {
    try (Archive open = Archive.open(archive)) {
      return open.versions().stream().map(VersionInfo::note).toList();
    }
  }

  /** Version 1's figures, tables and data. */
  private void export(Archive archive) {
    Path export = folder.resolve(Example.NAME + "-export");
    if (Files.exists(export)) {
      out().println(Terminal.safe(export + " exists, so it is left as it is."));
      return;
    }
    int files = Export.everything().write(archive.version(1), export).files();
    out().println(Terminal.safe("Wrote " + files + " figures, tables and data files to " + export));
  }
}
