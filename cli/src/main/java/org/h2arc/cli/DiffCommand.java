package org.h2arc.cli;

import org.h2arc.store.error.H2arcException;
import picocli.CommandLine.Command;

@Command(
    name = "diff",
    description = "Show what changed between two versions, and whether it matters.",
    footer = "  h2arc diff star.mv.db@1 star.mv.db@2")
final class DiffCommand extends Subcommand {
  @Override
  public Integer call() {
    throw new H2arcException("diff is not written yet");
  }
}
