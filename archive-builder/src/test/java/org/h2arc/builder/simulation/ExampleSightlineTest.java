package org.h2arc.builder.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleSightlineTest {
  @Test
  void exampleFilesAreWhatTheStatedTruthGives(@TempDir Path folder) throws IOException {
    ExampleSightline.main(new String[] {folder.toString()});

    for (String name : new String[] {"simulated-spectrum.fit", "simulated-21cm.txt"}) {
      assertThat(folder.resolve(name))
          .as(
              "after a change to the simulator or the lines, run ExampleSightline on examples/sk-70d32")
          .hasSameBinaryContentAs(Repository.path("examples/sk-70d32/" + name));
    }
  }
}
