package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.h2arc.store.error.H2arcException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Stream<String> commands() {
    return Main.commandLine().getSubcommands().keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpShowsAnExample(String command) {
    String help = h2arc(command, "--help").succeeds().out();

    assertThat(help.substring(help.indexOf("Example:"))).contains("h2arc " + command);
  }

  @Test
  void withNoArgumentsListsTheCommands() {
    Run run = h2arc();

    assertThat(run.status()).isEqualTo(ExitStatus.FAILED);
    assertThat(run.err()).contains(commands().toList());
  }

  @Test
  void suggestsTheNearestCommand() {
    assertThat(h2arc("biuld").refuses("Did you mean build?").err()).hasLineCount(2);
  }

  @Test
  void completionKnowsEveryCommand() {
    assertThat(h2arc("completion").succeeds().out()).contains(commands().toList());
  }

  @Test
  void failsWhenTheOutputCannotBeWritten() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();

    assertThat(Main.run(new String[] {"--version"}, closed, new PrintWriter(new StringWriter())))
        .isEqualTo(ExitStatus.FAILED);
  }

  @Test
  void wrappedFailuresSpeakForThemselves() {
    assertThat(Errors.describe(new CompletionException(new H2arcException("a.toml: no"))))
        .isEqualTo("a.toml: no");
    assertThat(Errors.describe(new UncheckedIOException(new AccessDeniedException("a"))))
        .isEqualTo("a: permission denied");
    assertThat(Errors.describe(new H2arcException("damaged", new OutOfMemoryError())))
        .contains("out of memory", "-Xmx");
  }

  @Test
  void onlyDebugShowsStackTraces() {
    assertThat(report(false)).hasLineCount(2).doesNotContain("\tat ", "\033");
    assertThat(report(true)).contains("\tat org.h2arc");
  }

  private static String report(boolean debug) {
    StringWriter err = new StringWriter();
    Errors.report(new IllegalStateException("\033[2J"), debug, new PrintWriter(err));
    return err.toString();
  }
}
