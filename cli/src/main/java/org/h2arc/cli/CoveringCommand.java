package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "covering",
    description = "Count the sightlines with H2 in a velocity range.",
    footer = "  h2arc covering survey.mv.db")
final class CoveringCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("covering is not written yet");
  }
}
