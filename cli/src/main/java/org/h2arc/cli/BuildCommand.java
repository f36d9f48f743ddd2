package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "build",
    description = "Analyse recipes and freeze every step in an archive.",
    footer = "  h2arc build star.toml -o star.mv.db")
final class BuildCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("build is not written yet");
  }
}
