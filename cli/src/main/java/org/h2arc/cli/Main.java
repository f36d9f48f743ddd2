package org.h2arc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code h2arc}. */
@Command(
    name = "h2arc",
    description = "Measures H2 absorption in far-UV spectra and freezes every step in one file.",
    versionProvider = ProgramVersion.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footer = {"", "Start with 'h2arc demo'. 'h2arc COMMAND --help' shows an example of each."})
public final class Main {
  private static final String POOL_THREADS = "java.util.concurrent.ForkJoinPool.common.parallelism";

  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          InitCommand.class,
          BuildCommand.class,
          ResultsCommand.class,
          ClaimsCommand.class,
          CoveringCommand.class,
          RobustnessCommand.class,
          ExportCommand.class,
          ServeCommand.class,
          PublishCommand.class,
          LogCommand.class,
          DiffCommand.class,
          VerifyCommand.class,
          ExtractCommand.class,
          RepairCommand.class,
          CloudyDecksCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the program's version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  private Main() {}

  /** Runs one command and exits with its status. Output is UTF-8, whatever the locale. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // On Java 17, parallel streams can wait for ever on a common pool with no thread of its own.
    if (Integer.getInteger(POOL_THREADS, 1) < 1) {
      System.setProperty(POOL_THREADS, "1");
    }
    System.exit(run(args, utf8(FileDescriptor.out), utf8(FileDescriptor.err)));
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    Main main = new Main();
    CommandLine commandLine = commandLine(main, commandsFor(args)).setOut(out).setErr(err);
    int status;
    try {
      status = commandLine.execute(args);
    } catch (Error e) {
      status = Errors.report(e, main.debug, err);
    }
    if (out.checkError() && status != ExitStatus.FAILED) {
      err.println("h2arc: standard output was closed or is full, so the output is incomplete");
      status = ExitStatus.FAILED;
    }
    err.flush();
    return status;
  }

  static CommandLine commandLine() {
    return commandLine(new Main(), COMMANDS);
  }

  /** Only the command that is named, if one is, since picocli takes long to read them all. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static CommandLine commandLine(Main main, List<Class<?>> commands) {
    CommandLine commandLine = new CommandLine(main);
    commands.forEach(commandLine::addSubcommand);
    return commandLine
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, args) -> Errors.reportUsage(e))
        .setExecutionExceptionHandler((e, at, parsed) -> Errors.report(e, main.debug, at.getErr()));
  }

  private static PrintWriter utf8(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }
}
