package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "init",
    description = "Find the H2 components in spectra and write a recipe.",
    footer = "  h2arc init star.fit -o star.toml")
final class InitCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("init is not written yet");
  }
}
