package org.h2arc.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of {@code h2arc}. */
@Command(name = "h2arc", mixinStandardHelpOptions = true)
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new Main()).execute(args));
  }
}
