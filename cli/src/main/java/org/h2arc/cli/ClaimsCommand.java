package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "claims",
    description = "Print published values beside the recomputed ones.",
    footer = "  h2arc claims star.mv.db")
final class ClaimsCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("claims is not written yet");
  }
}
