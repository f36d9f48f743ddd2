package org.h2arc.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a tab-completion script for bash and zsh.",
    footer = "  source <(h2arc completion)")
final class CompletionCommand extends Subcommand {
  @Override
  public Integer call() {
    out().print(AutoComplete.bash("h2arc", Main.commandLine()));
    return ExitStatus.OK;
  }
}
