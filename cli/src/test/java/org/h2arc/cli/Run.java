package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one call of {@code h2arc} returned and printed. */
record Run(int status, String out, String err) {
  /** Runs a command in this JVM. Arguments may be paths or numbers. */
  static Run h2arc(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString(), err.toString());
  }

  /** From the CSV of {@code results}, the median in the row that starts with these four cells. */
  double median(String key) {
    String row = out.lines().filter(line -> line.startsWith(key + ",")).findFirst().orElseThrow();
    return Double.parseDouble(row.substring(key.length()).split(",")[2]);
  }

  Run succeeds() {
    assertThat(status).as("exit status, with the messages: %s", err).isEqualTo(ExitStatus.OK);
    return this;
  }

  /** Asserts a refusal in the program's own words, with no stack trace, that says these things. */
  Run refuses(String... phrases) {
    assertThat(status).as("exit status, with the messages: %s", err).isEqualTo(ExitStatus.FAILED);
    assertThat(err).contains("h2arc: ").contains(phrases).doesNotContain("internal error", "\tat ");
    return this;
  }
}
