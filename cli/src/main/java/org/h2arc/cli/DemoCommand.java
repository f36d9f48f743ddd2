package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = "Build, print, export and serve the Sk-70 32 example.",
    footer = "  h2arc demo --no-serve")
final class DemoCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("demo is not written yet");
  }
}
