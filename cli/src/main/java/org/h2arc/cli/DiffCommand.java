package org.h2arc.cli;

import java.util.Optional;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.diff.DiffJson;
import org.h2arc.store.diff.DiffView;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.diff.VersionDiff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Show what changed between two versions, and whether it matters.",
    footer = "  h2arc diff star.mv.db@1 star.mv.db@2")
final class DiffCommand extends Subcommand {
  enum Format {
    TABLE,
    JSON
  }

  @Parameters(index = "0", paramLabel = "OLD", description = "ARCHIVE, or ARCHIVE@N for version N.")
  String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The same archive or another.")
  String after = "";

  @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
  Format format = Format.TABLE;

  @Option(
      names = "--tolerance",
      paramLabel = "SIGMA",
      description =
          "Leave out changes smaller than this many standard errors, and exit 1 only if a result changed by more. Default: 0, where any difference exits 1.")
  double toleranceSigma = Differ.DEFAULT_TOLERANCE_SIGMA;

  @Option(names = "--all", description = "List every change, not just the largest of each sort.")
  boolean all;

  @Override
  public Integer call() {
    ArchiveRef oldRef = ArchiveRef.parse(before);
    ArchiveRef newRef = ArchiveRef.parse(after);
    DiffView view;
    try (Archive oldArchive = Archive.open(oldRef.path());
        Archive newArchive = Archive.open(newRef.path())) {
      VersionDiff whole = Differ.compare(oldRef.select(oldArchive), newRef.select(newArchive), 0);
      view = DiffView.of(whole, toleranceSigma, Optional.empty());
    }
    VersionDiff diff = view.diff();
    if (format == Format.JSON) {
      out().println(DiffJson.write(diff));
    } else {
      new DiffReport(out(), view).print(oldRef.path(), newRef.path(), all);
    }
    return diff.differs() ? ExitStatus.DIFFERENT : ExitStatus.OK;
  }
}
