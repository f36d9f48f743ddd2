package org.h2arc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Summary;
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
      printFindings(open.version(1));
      printChanges(open);
    }
    String first = archive + "@1";
    int status = export(first);
    if (status == ExitStatus.OK && !noServe) {
      address.serve(List.of(ArchiveRef.parse(first)), out());
    }
    return status;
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

  /** A simulation tests no claim, so its list of them is left to the {@code claims} command. */
  private void printFindings(Version version) {
    List<Summary> summaries = ResultsPrinter.summaries(version);
    ResultsPrinter.print(summaries, FormatOption.Format.TABLE, this);
    out().println();
    ClaimsTable.print(summaries.stream().filter(summary -> !summary.simulated()).toList(), out());
  }

  private void printChanges(Archive archive) {
    for (Example version : List.of(Example.WIDER_GRID, Example.BY_PROFILE)) {
      int number = version.number();
      say("\nVersion " + number + ": " + version.note() + ".");
      Version before = archive.version(number - 1);
      Differ.compare(before, archive.version(number), Differ.DEFAULT_TOLERANCE_SIGMA)
          .summary()
          .forEach(sentence -> say("  " + sentence));
      say(
          "  In full: h2arc diff %1$s@%2$s %1$s@%3$s"
              .formatted(archive.path(), number - 1, number));
    }
    out().println();
  }

  private int export(String version) {
    Path export = folder.resolve(Example.NAME + "-export");
    if (Files.exists(export)) {
      say(export + " exists, so it is left as it is.");
      return ExitStatus.OK;
    }
    return Main.run(new String[] {"export", "-o", export.toString(), "--", version}, out(), err());
  }

  private void say(String text) {
    text.lines().map(Terminal::safe).forEach(out()::println);
  }
}
