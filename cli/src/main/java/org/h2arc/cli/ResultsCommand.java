package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "results",
    description = "Print column densities and what follows from them.",
    footer = "  h2arc results star.mv.db")
final class ResultsCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("results is not written yet");
  }
}
