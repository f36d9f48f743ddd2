package org.h2arc.cli;

/** What a command returns to the shell. */
final class ExitStatus {
  static final int OK = 0;
  static final int DIFFERENT = 1;
  static final int FAILED = 2;

  private ExitStatus() {}
}
