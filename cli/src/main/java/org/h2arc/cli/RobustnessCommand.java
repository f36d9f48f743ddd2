package org.h2arc.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.artifacts.table.RobustnessTables;
import org.h2arc.builder.pipeline.Reruns;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.text.Terminal;
import org.h2arc.web.data.RobustnessRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "robustness",
    description = "Rerun each sightline under the choices that a referee would question.",
    footer = "  h2arc robustness star.mv.db@1")
final class RobustnessCommand extends Subcommand {
  @Parameters(paramLabel = "ARCHIVE", description = "NAME.mv.db, or NAME.mv.db@2 for a version.")
  String archive = "";

  @Mixin FormatOption output = new FormatOption();

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archive);
    List<Robustness> sightlines;
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      sightlines =
          version.info().sightlines().stream().map(version::sightline).map(this::test).toList();
      ResultsPrinter.warnOfFailures(version, this);
    }
    out()
        .print(
            switch (output.format) {
              case TABLE ->
                  sightlines.stream()
                      .map(RobustnessTables::new)
                      .map(tables -> tables.shifts().plain() + "\n" + tables.spreads().plain())
                      .collect(Collectors.joining("\n"));
              case CSV -> RobustnessRows.of(sightlines).csv();
              case JSON -> RobustnessRows.of(sightlines).json() + "\n";
            });
    out().flush();
    return ExitStatus.OK;
  }

  private Robustness test(Sightline stored) {
    if (!stored.variations().isEmpty()) {
      return Robustness.of(stored);
    }
    say(stored.name() + ": running the analysis as it stands");
    Sightline rerun =
        Reruns.of(
            stored,
            (number, count, choice) -> say("  %s of %s: %s".formatted(number, count, choice)));
    if (!Robustness.headlines(rerun.summary()).equals(Robustness.headlines(stored.summary()))) {
      warn(
          stored.name()
              + ": the shifts are from this program's results, which are not exactly the archived ones. h2arc verify compares them.");
    }
    return Robustness.of(rerun);
  }

  private void say(String line) {
    err().println(Terminal.safe(line));
    err().flush();
  }
}
