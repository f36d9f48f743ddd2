package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "cloudy-decks",
    description = "Write Cloudy input decks for a recipe's grid.",
    footer = "  h2arc cloudy-decks star.toml -o decks")
final class CloudyDecksCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("cloudy-decks is not written yet");
  }
}
