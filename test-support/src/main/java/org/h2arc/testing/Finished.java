package org.h2arc.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assertions;

/** What another process returned and printed. */
public record Finished(int status, String out, String err) {
  /** Long enough for the demo on a busy machine; it only keeps a hung process from hanging CI. */
  private static final int PATIENCE_MINUTES = 10;

  /** Runs a command to its end in a working folder, with nothing on its standard input. */
  public static Finished run(ProcessBuilder command, Path folder)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("h2arc-test", ".out");
    Path err = Files.createTempFile("h2arc-test", ".err");
    try {
      command.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      return new Finished(await(command), text(out), text(err));
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Fails the test, showing all that the process printed, unless its status was 0. */
  public Finished succeeds() {
    Assertions.assertEquals(0, status, () -> out + err);
    return this;
  }

  private static int await(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.start();
    try {
      process.getOutputStream().close();
      Assertions.assertTrue(
          process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES),
          () -> command.command() + " did not end");
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Unlike {@link Files#readString}, this accepts output in another encoding. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
