package org.h2arc.cli;

import static java.util.Objects.requireNonNullElse;

import picocli.CommandLine.IVersionProvider;

/** The version that {@code --version} prints and that archives record. */
final class ProgramVersion implements IVersionProvider {
  /** From the jar's manifest; classes run outside the jar have none. */
  static String current() {
    return requireNonNullElse(
        ProgramVersion.class.getPackage().getImplementationVersion(), "development");
  }

  @Override
  public String[] getVersion() {
    return new String[] {"h2arc " + current()};
  }
}
