package org.h2arc.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one shape of an error: {@code h2arc: cause and way out} on standard error, and status 2. */
final class Errors {
  private Errors() {}

  static int report(Throwable failure, boolean debug, PrintWriter err) {
    print(describe(failure), err);
    if (debug) {
      failure.printStackTrace(err);
    }
    return ExitStatus.FAILED;
  }

  static int reportUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return ExitStatus.FAILED;
    }
    String advice = "See '" + command.getCommandSpec().qualifiedName() + " --help'.";
    if (mistake instanceof UnmatchedArgumentException unmatched) {
      List<String> nearest = unmatched.getSuggestions();
      advice = nearest.isEmpty() ? advice : "Did you mean " + nearest.get(0) + "? " + advice;
    }
    print(mistake.getMessage() + "\n" + advice, command.getErr());
    return ExitStatus.FAILED;
  }

  /** Prints a message whose later lines are indented, so that each error stands out in a log. */
  static void print(String message, PrintWriter err) {
    err.println("h2arc: " + String.join("\n  ", message.lines().map(Terminal::safe).toList()));
  }

  /** Thread pools and libraries wrap what was thrown, so the first known cause speaks. */
  static String describe(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return "out of memory, with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; give Java more, for example with H2ARC_JAVA_OPTS=-Xmx4g";
      }
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof H2arcException) {
        return String.valueOf(cause.getMessage());
      } else if (cause instanceof InvalidPathException invalid) {
        return invalid.getInput() + ": not a usable path; for accents, use a UTF-8 locale";
      } else if (cause instanceof IOException io) {
        return describeIo(io);
      }
    }
    return "internal error: "
        + failure.toString().lines().findFirst().orElseThrow()
        + "\nThis is a fault in h2arc. Please report it, with the output of --debug.";
  }

  private static String describeIo(IOException failure) {
    String place =
        failure instanceof FileSystemException named ? named.getFile() : "input or output";
    return failure instanceof FileAlreadyExistsException
        ? place + ": a file is in the way. Move it, or choose another name."
        : place + ": " + FileFailures.reason(failure);
  }
}
