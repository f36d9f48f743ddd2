package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "log",
    description = "List an archive's versions.",
    footer = "  h2arc log star.mv.db")
final class LogCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("log is not written yet");
  }
}
