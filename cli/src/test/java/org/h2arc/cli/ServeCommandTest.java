package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @Test
  void printsItsAddressAndServesThereUntilStopped(@TempDir Path folder) throws Exception {
    Path archive = folder.resolve("star.mv.db");
    Run.h2arc("build", Recipes.widths(folder, "Star", "warm", 0), "-o", archive).succeeds();
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    FutureTask<Integer> serving =
        new FutureTask<>(
            () -> Main.run(new String[] {"serve", archive.toString(), "--port", "0"}, out, out));
    Thread thread = new Thread(serving);
    thread.start();
    try {
      String line = new BufferedReader(printed).readLine();
      assertThat(line).startsWith("Serving at http://127.0.0.1:");
      URI address = URI.create(line.split(" ")[2]);
      assertThat(fetch(address)).contains("Molecular hydrogen toward Star");
      Run.h2arc("serve", archive, "--port", address.getPort()).refuses("Cannot listen", "--port");
      Run.h2arc("serve", archive + "@2", "--port", 0).refuses("no version 2");
    } finally {
      thread.interrupt();
    }
    assertThat(serving.get()).isEqualTo(ExitStatus.OK);
  }

  private static String fetch(URI address) throws IOException {
    try (InputStream page = address.toURL().openStream()) {
      return new String(page.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
