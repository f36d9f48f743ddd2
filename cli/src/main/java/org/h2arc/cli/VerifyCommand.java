package org.h2arc.cli;

import org.h2arc.builder.pipeline.Verification;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Check every hash, then run the analysis again from the archive's own inputs.",
    footer = "  h2arc verify star.mv.db@1")
final class VerifyCommand extends Subcommand {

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
      boolean isCorrected = false;
      String program = ProgramVersion.current();
      for (String name : info.sightlines()) {
        Verification rerun = Verification.of(version, name, program);
        new VerifyReport(out(), info, rerun)
            .print(name + (version.summary(name).simulated() ? " [simulated]" : ""));
        failed += rerun.differences().isEmpty() ? 0 : 1;
        isCorrected |= !rerun.corrections().isEmpty();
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
              + program
              + ".");
      if (isCorrected) {
        println(
            "Only the release that built it can confirm the stored numbers. For the corrected ones, run 'h2arc build OLD.mv.db -o NEW.mv.db'.");
      }
      return ExitStatus.DIFFERENT;
    }
  }

  private void println(String line) {
    out().println(Terminal.safe(line));
    out().flush();
  }
}
