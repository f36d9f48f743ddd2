package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "export",
    description = "Write an archive's figures, tables and data.",
    footer = "  h2arc export star.mv.db -o paper")
final class ExportCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("export is not written yet");
  }
}
