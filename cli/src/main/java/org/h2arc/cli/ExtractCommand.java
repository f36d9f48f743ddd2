package org.h2arc.cli;

import java.nio.file.Path;
import org.h2arc.store.Archive;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.Version;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = "Write out an archive's input files, and recipes that point at them.",
    footer = "  h2arc extract star.mv.db -o star")
final class ExtractCommand extends Subcommand {
  @Parameters(paramLabel = "ARCHIVE", description = "With @N, that version.")
  String archive = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into. No file in it is ever replaced.")
  Path folder = Path.of("");

  @Override
  public Integer call() {
    ArchiveRef ref = ArchiveRef.parse(archive);
    try (Archive open = Archive.open(ref.path())) {
      Version version = ref.select(open);
      ExtractionPlan plan = new ExtractionPlan();
      version.info().sightlines().forEach(name -> plan.add(version.inputs(name)));
      NewFiles.write(folder, plan.files());
      plan.files()
          .keySet()
          .forEach(path -> out().println(Terminal.safe(folder.resolve(path).toString())));
      for (VersionInfo.Failure failure : version.info().failures()) {
        warn(failure.recipe() + " failed in that build, so the archive does not hold it.");
      }
    }
    return ExitStatus.OK;
  }
}
