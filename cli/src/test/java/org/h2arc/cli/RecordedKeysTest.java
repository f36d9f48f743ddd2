package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.nio.file.Path;
import org.h2arc.store.Archive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keys that change only how results are shown. */
class RecordedKeysTest {
  private static final String CLOUD =
      "name = 'star'\n[[component]]\nname = 'c'\ncolumns = ['15 +-0.1', '15 +-0.1']\n";

  @TempDir Path folder;

  @Test
  void aCauseIsGivenOnlyBesideAClaimThatDiffers() {
    String claim =
        "[[claim]]\nid = '%s'\nquantity = 'logN_H2'\npublished = '%s'\ncause = 'Cause of %1$s.'\n";
    build(claim.formatted("right", "15.3") + claim.formatted("wrong", "16.3")).succeeds();
    assertThat(h2arc("claims", folder.resolve("star.mv.db"), "--format", "csv").out())
        .contains("Cause of wrong.")
        .doesNotContain("Cause of right.");
  }

  @Test
  void bandsAreTakenAsPeopleWriteThem() {
    build("[figure]\nbands = ['W1-0']").refuses("line 6", "not a Lyman band");
    build("[figure]\nbands = [0, 1, 2, 3, 4]").refuses("room for 4");
    build("[figure]\nbands = ['l7-0', '(4-0)', 2, 'L1']").succeeds();
    try (Archive archive = Archive.open(folder.resolve("star.mv.db"))) {
      assertThat(archive.newest().inputs("star").setting("figure.bands"))
          .contains("L7-0, L4-0, L2-0, L1-0");
    }
  }

  private Run build(String more) {
    return h2arc(
        "build",
        Recipes.write(folder.resolve("star.toml"), CLOUD + more),
        "-o",
        folder.resolve("star.mv.db"));
  }
}
