package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "verify",
    description = "Check an archive and recompute it from its own inputs.",
    footer = "  h2arc verify star.mv.db")
final class VerifyCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("verify is not written yet");
  }
}
