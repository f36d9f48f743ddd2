package org.h2arc.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option of the commands that print rows. */
final class FormatOption {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Option(names = "--format", paramLabel = "table|csv|json", description = "Default: table.")
  Format format = Format.TABLE;
}
