package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloudyDecksCommandTest {
  private static final String MODEL = "models/n2_r-2.3_T70.in";

  @TempDir Path folder;

  @Test
  void slabsStopAtTheCloudsColumnAndAChangedDeckIsNotOverwritten() throws IOException {
    Path decks = folder.resolve("decks");
    Path recipe = recipe(cloud("A", "['18 +-0.1', '18 +-0.1']"));
    Run.h2arc("cloudy-decks", recipe, "-o", decks).succeeds();
    Run.h2arc("cloudy-decks", recipe, "-o", decks).succeeds();
    Run.h2arc("cloudy-decks", recipe(cloud("A", "[19, 19]")), "-o", decks).refuses("other content");
    assertThat(decks.resolve(MODEL)).content().contains("stop H2 column density 18.3\n");
    assertThat(Files.readAllLines(decks.resolve("models/names.txt"))).hasSize(54);
  }

  @Test
  void namesStayOutOfPathsAndDecks() throws IOException {
    Path recipe = recipe(cloud("../\" save", "[17, 17]") + cloud("B", "[18, 18]"));
    Run.h2arc("cloudy-decks", recipe, "-o", folder).succeeds();
    assertThat(folder.resolve("1--save-" + MODEL)).content().doesNotContain("../");
    assertThat(folder.resolve("2-B-grid/grid.in")).exists();
  }

  @Test
  void anUnmeasuredColumnNeedsAStop() throws IOException {
    Run.h2arc("cloudy-decks", recipe(cloud("A", "['<14']")), "-o", folder).refuses("stop_log_n_h2");
  }

  private static String cloud(String name, String columns) {
    return "[[component]]\nname = '" + name + "'\ncolumns = " + columns + "\n";
  }

  private Path recipe(String components) throws IOException {
    return Files.writeString(folder.resolve("star.toml"), "name = 'star'\n" + components);
  }
}
