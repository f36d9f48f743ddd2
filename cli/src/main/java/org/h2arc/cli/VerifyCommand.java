package org.h2arc.cli;

import org.h2arc.builder.pipeline.Reproduction;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Numbers;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check every hash, then run the analysis again from the archive's own inputs.",
    footer = "  h2arc verify star.mv.db@1")
final class VerifyCommand extends Subcommand {
  private static final int CHANGES_SHOWN = 5;

  @Parameters(paramLabel = "ARCHIVE", description = "ARCHIVE, or ARCHIVE@N for version N.")
  String archiveName = "";

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archiveName);
    try (Archive archive = Archive.open(ref.path())) {
      Version version = ref.select(archive);
      VersionInfo info = version.info();
      archive.checkEverything();
      println("Every hash in " + ref.path() + " is right.");
      int failed = 0;
      for (String name : info.sightlines()) {
        failed += reproduces(version.sightline(name)) ? 0 : 1;
      }
      String subject = "Version " + info.number() + " (" + info.digest().substring(0, 12) + ")";
      if (failed == 0) {
        println(subject + " reproduces.");
        return ExitStatus.OK;
      }
      println(
          subject
              + " does not reproduce: "
              + failed
              + " of "
              + info.sightlines().size()
              + " sightlines. It was built by h2arc "
              + info.programVersion()
              + ", and this is "
              + ProgramVersion.current()
              + ".");
      return ExitStatus.DIFFERENT;
    }
  }

  private boolean reproduces(Sightline stored) {
    String name = stored.name() + (stored.summary().simulated() ? " [simulated]" : "");
    Reproduction rerun = Reproduction.of(stored, stage -> {});
    if (rerun.differences().isEmpty()) {
      println(
          name
              + ": "
              + (rerun.identical()
                  ? "every stage is identical, bit for bit."
                  : "every stage agrees within "
                      + Numbers.shortest(Reproduction.TOLERANCE_SIGMA)
                      + " sigma ("
                      + rerun.minorChanges()
                      + " minor changes)."));
      return true;
    }
    Stage first = rerun.differences().get(0).stage();
    println(
        name + ": the first stage that differs is " + first.label() + " (stored -> recomputed).");
    rerun.differences().stream()
        .filter(change -> change.stage() == first)
        .limit(CHANGES_SHOWN)
        .forEach(change -> println("  " + change.title() + "  " + DiffReport.describe(change)));
    return false;
  }

  private void println(String line) {
    out().println(Terminal.safe(line));
    out().flush();
  }
}
