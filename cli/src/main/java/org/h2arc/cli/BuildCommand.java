package org.h2arc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.builder.recipe.RecipeEdits;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.Version;
import org.h2arc.store.diff.Differ;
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
  @Parameters(
      paramLabel = "RECIPE|ARCHIVE",
      arity = "1..*",
      description =
          "One recipe per sightline, or NAME.mv.db@1 for the recipes and files of a version.")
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
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key of every recipe, as in grid.b.min=2; may be repeated.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--keep-going",
      description = "If some recipes fail, archive the rest and record the failures.")
  boolean keepGoing;

  @Override
  public Integer call() {
    try (BuildSources sources = new BuildSources(new RecipeEdits(assignments))) {
      recipes.forEach(sources::add);
      return build(sources);
    }
  }

  private int build(BuildSources sources) {
    int count = sources.all().size();
    Survey.Report report = build(sources.all(), archive, note(sources), keepGoing);
    ArchiveWriter.Outcome outcome = report.outcome();
    if (outcome != null) {
      List<Summary> summaries = summaries(report, outcome);
      ResultsPrinter.printBriefly(summaries, this);
      sources.origin().ifPresent(origin -> printChanges(origin, outcome));
      if (summaries.stream().anyMatch(summary -> !summary.warnings().isEmpty())) {
        err().println(Terminal.safe("'h2arc results " + archive + "' gives each warning in full."));
      }
    }
    for (Survey.Failure failure : report.failures()) {
      Errors.report(new H2arcException(failure.message(), failure.cause()), debug(), err());
    }
    if (outcome != null) {
      err().println(Terminal.safe(describe(report, outcome, count)));
    } else if (count > 1) {
      boolean othersWorked = report.failures().size() < count;
      throw new H2arcException(
          report.failures().size()
              + " of "
              + count
              + " recipes failed, so nothing was written"
              + (othersWorked ? "; mend them, or add --keep-going to archive the rest" : ""));
    }
    return report.failures().isEmpty() ? ExitStatus.OK : ExitStatus.FAILED;
  }

  /** The user's, or else what was changed. */
  private String note(BuildSources sources) {
    if (!note.isEmpty() || assignments.isEmpty()) {
      return note;
    }
    return sources
            .origin()
            .map(origin -> "Version " + origin.info().number() + " with ")
            .orElse("With ")
        + String.join(", ", assignments);
  }

  private void printChanges(Version origin, ArchiveWriter.Outcome outcome) {
    try (Archive written = Archive.open(archive)) {
      out().println("\nAgainst version " + origin.info().number() + ":");
      Differ.compare(
              origin, written.version(outcome.version().number()), Differ.DEFAULT_TOLERANCE_SIGMA)
          .summary()
          .forEach(sentence -> out().println("  " + Terminal.safe(sentence)));
      out().flush();
    }
  }

  private List<Summary> summaries(Survey.Report report, ArchiveWriter.Outcome outcome) {
    if (report.reused() == 0) {
      return report.analysed();
    }
    try (Archive written = Archive.open(archive)) {
      return ResultsPrinter.summaries(written.version(outcome.version().number()));
    }
  }

  private String describe(Survey.Report report, ArchiveWriter.Outcome outcome, int count) {
    String version = archive + "@" + outcome.version().number();
    if (!outcome.added()) {
      return "Nothing changed: the content is identical to "
          + version
          + ", so no version was added.";
    }
    String counts =
        count == 1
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
