package org.h2arc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "build",
    description = "Analyse recipes and freeze every step in an archive.",
    footer = "  h2arc build star.toml -o star.mv.db -m \"mask the wind line\"")
final class BuildCommand extends BuildingCommand {
  @Parameters(paramLabel = "RECIPE", arity = "1..*", description = "One recipe per sightline.")
  List<Path> recipes = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "ARCHIVE",
      required = true,
      description = "NAME.mv.db. If it exists, it gains a version.")
  Path archive = Path.of("");

  @Option(
      names = {"-m", "--message"},
      paramLabel = "NOTE",
      description = "A note that 'h2arc log' shows.")
  String note = "";

  @Option(
      names = "--keep-going",
      description = "If some recipes fail, archive the rest and record the failures.")
  boolean keepGoing;

  @Override
  public Integer call() {
    Survey.Report report =
        build(recipes.stream().map(Survey.Source::of).toList(), archive, note, keepGoing);
    ArchiveWriter.Outcome outcome = report.outcome();
    if (outcome != null) {
      List<Summary> summaries = summaries(report, outcome);
      ResultsPrinter.printBriefly(summaries, this);
      if (summaries.stream().anyMatch(summary -> !summary.warnings().isEmpty())) {
        err().println(Terminal.safe("'h2arc results " + archive + "' gives each warning in full."));
      }
    }
    for (Survey.Failure failure : report.failures()) {
      Errors.report(new H2arcException(failure.message(), failure.cause()), debug(), err());
    }
    if (outcome != null) {
      err().println(Terminal.safe(describe(report, outcome)));
    } else if (recipes.size() > 1) {
      boolean othersWorked = report.failures().size() < recipes.size();
      throw new H2arcException(
          report.failures().size()
              + " of "
              + recipes.size()
              + " recipes failed, so nothing was written"
              + (othersWorked ? "; mend them, or add --keep-going to archive the rest" : ""));
    }
    return report.failures().isEmpty() ? ExitStatus.OK : ExitStatus.FAILED;
  }

  private List<Summary> summaries(Survey.Report report, ArchiveWriter.Outcome outcome) {
    if (report.reused() == 0) {
      return report.analysed();
    }
    try (Archive written = Archive.open(archive)) {
      return ResultsPrinter.summaries(written.version(outcome.version().number()));
    }
  }

  private String describe(Survey.Report report, ArchiveWriter.Outcome outcome) {
    String version = archive + "@" + outcome.version().number();
    if (!outcome.added()) {
      return "Nothing changed: the content is identical to "
          + version
          + ", so no version was added.";
    }
    String counts =
        recipes.size() == 1
            ? ""
            : ": %s analysed, %s reused, %s failed"
                .formatted(report.analysed().size(), report.reused(), report.failures().size());
    return "Wrote "
        + version
        + " (digest "
        + outcome.version().digest().substring(0, 12)
        + ")"
        + counts
        + ".";
  }
}
