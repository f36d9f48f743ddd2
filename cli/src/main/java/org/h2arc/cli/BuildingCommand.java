package org.h2arc.cli;

import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.pipeline.Survey;

/** A command that adds versions to an archive. */
abstract class BuildingCommand extends Subcommand {
  /** Builds one version, with a progress bar if a person is watching. */
  final Survey.Report build(
      List<Survey.Source> recipes, Path archive, String note, boolean keepGoing) {
    Survey.Options options = new Survey.Options(note, ProgramVersion.current(), keepGoing);
    if (!isTerminal()) {
      return Survey.build(recipes, archive, options, Survey.Listener.SILENT);
    }
    try (BuildProgress progress = new BuildProgress(recipes.size(), err())) {
      return Survey.build(recipes, archive, options, progress);
    }
  }

  /** Java 22 to 24 offer a console even for a pipe, unless held to the basic one. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    System.setProperty("jdk.console", "java.base");
    return System.console() != null;
  }
}
