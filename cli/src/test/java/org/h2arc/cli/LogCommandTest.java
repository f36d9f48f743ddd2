package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogCommandTest {
  @TempDir static Path folder;
  private static Path archive;

  @BeforeAll
  static void buildChangeAndGoBack() {
    archive = folder.resolve("star.mv.db");
    Path broken = Recipes.write(folder.resolve("broken.toml"), "name = 'B'");
    h2arc("build", Recipes.widths(folder, "A", "cold", 10), "-o", archive, "-m", "=first\u001b[2J")
        .succeeds();
    h2arc("build", Recipes.widths(folder, "A", "cold", 20), broken, "--keep-going", "-o", archive);
    h2arc("build", Recipes.widths(folder, "A", "cold", 10), "-o", archive).succeeds();
  }

  @Test
  void listsVersionsWithTheirFailuresAndReturnsToOlderContent() {
    assertThat(h2arc("log", archive).succeeds().out())
        .containsPattern(
            "(?m)^1 +\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d +[0-9a-f]{12} .* A +=first\\?\\[2J$")
        .contains("Version 2 lacks broken.toml", "Version 3 has the content of version 1.");
  }

  @Test
  void aVersionEndsTheList() {
    List<String> lines =
        h2arc("log", archive + "@1", "--format", "csv").succeeds().out().lines().toList();

    assertThat(lines).hasSize(2);
    assertThat(lines.get(1)).startsWith("1,").contains(",1,0,'=first");
    h2arc("log", archive + "@4").refuses("no version 4");
  }

  @Test
  void jsonHasWholeDigests() {
    JsonArray versions =
        JsonParser.parseString(h2arc("log", archive, "--format", "json").succeeds().out())
            .getAsJsonArray();
    List<String> digests =
        versions.asList().stream()
            .map(version -> version.getAsJsonObject().get("digest").getAsString())
            .toList();

    assertThat(digests.get(0)).hasSize(64).isEqualTo(digests.get(2)).isNotEqualTo(digests.get(1));
  }
}
