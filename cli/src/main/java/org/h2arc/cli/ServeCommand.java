package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "serve",
    description = "Browse archives in a web browser.",
    footer = "  h2arc serve star.mv.db --port 8080")
final class ServeCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("serve is not written yet");
  }
}
