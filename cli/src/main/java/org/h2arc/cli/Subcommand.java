package org.h2arc.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares. {@code call} returns an {@link ExitStatus}, or throws to refuse. */
@Command(sortOptions = false, footerHeading = "%nExample:%n")
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  /** For results. */
  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** For progress and remarks. */
  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final boolean debug() {
    return ((Main) spec.root().userObject()).debug;
  }

  final void warn(String text) {
    err().println("warning: " + Terminal.safe(text));
  }
}
