package org.h2arc.cli;

import java.nio.file.Path;
import org.h2arc.store.Repair;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "repair",
    description = "Write a clean archive from one that an SQL client changed, or that is damaged.",
    footer = "  h2arc repair star.mv.db -o repaired.mv.db")
final class RepairCommand extends Subcommand {
  @Parameters(paramLabel = "ARCHIVE", description = "It is only read.")
  Path archive = Path.of("");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NEW",
      required = true,
      description = "NAME.mv.db, which must not exist.")
  Path target = Path.of("");

  @Override
  public Integer call() {
    Repair.Report report = Repair.run(archive, target);
    report.leftOut().forEach(foreign -> println("Left out " + foreign + "."));
    report.lost().forEach(loss -> println("Lost: " + loss));
    for (Repair.Saved saved : report.saved()) {
      VersionInfo version = saved.version();
      println(
          "Saved version "
              + saved.formerNumber()
              + " as "
              + target
              + "@"
              + version.number()
              + ", with its digest "
              + version.digest().substring(0, 12)
              + ".");
    }
    if (!report.sealed()) {
      println(
          "The list of versions was altered or damaged. Later versions may be missing, and the notes, times, file names and"
              + " recipe text of those saved could not be checked.");
    }
    return report.lost().isEmpty() && report.sealed() ? ExitStatus.OK : ExitStatus.DIFFERENT;
  }

  private void println(String line) {
    out().println(Terminal.safe(line));
  }
}
