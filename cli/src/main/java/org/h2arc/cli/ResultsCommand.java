package org.h2arc.cli;

import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "results",
    description = "Print column densities and what follows from them.",
    footer = "  h2arc results star.mv.db --format csv")
final class ResultsCommand extends Subcommand {
  @Parameters(paramLabel = "ARCHIVE", description = "NAME.mv.db, or NAME.mv.db@2 for a version.")
  String archive = "";

  @Mixin FormatOption output = new FormatOption();

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archive);
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      ResultsPrinter.print(ResultsPrinter.summaries(version), output.format, this);
      ResultsPrinter.warnOfFailures(version, this);
    }
    return ExitStatus.OK;
  }
}
