package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "extract",
    description = "Write out an archive's input files and recipes.",
    footer = "  h2arc extract star.mv.db -o inputs")
final class ExtractCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("extract is not written yet");
  }
}
