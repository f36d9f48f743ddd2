package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimsCommandTest {
  private static Path archive;

  @BeforeAll
  static void build(@TempDir Path folder) {
    archive = folder.resolve("paper.mv.db");
    Run.h2arc("build", Repository.path("examples/sk-70d32/published.toml"), "-o", archive)
        .succeeds();
  }

  @Test
  void theTableFitsATerminalAndEndsInATally() {
    String table = Run.h2arc("claims", archive).succeeds().out();
    assertThat(table.lines()).allMatch(line -> line.length() <= 80);
    assertThat(table)
        .containsPattern("I_UV +0.3 to 1.6 Draine +0.61 to 2.82 +differs \\[\\d+]")
        .containsPattern("Claims: \\d+ agree, 3 differ, \\d+ not tested.\\s*$");
  }

  @Test
  void csvAndJsonHoldTheSameClaims() {
    String csv = Run.h2arc("claims", archive, "--format", "csv").succeeds().out();
    JsonArray json =
        JsonParser.parseString(Run.h2arc("claims", archive, "--format", "json").succeeds().out())
            .getAsJsonArray();
    assertThat(csv.lines()).hasSize(json.size() + 1);
    assertThat(csv)
        .startsWith(String.join(",", json.get(0).getAsJsonObject().keySet()))
        .contains("0.03 to 0.08,0.031 to 0.082,agrees,");
  }
}
