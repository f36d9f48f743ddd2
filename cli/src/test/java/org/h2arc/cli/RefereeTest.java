package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.Archive;
import org.h2arc.store.model.Transition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code build --set} and {@code robustness}. */
class RefereeTest {
  private static final String STRAY = "L1-0 R(0)";

  private Path folder = Path.of("");
  private Path archive = Path.of("");

  @BeforeEach
  void place(@TempDir Path temporary) {
    folder = temporary;
    archive = folder.resolve("star.mv.db");
  }

  @Test
  void archiveGainsVersionFromItsOwnInputsWhichExtractRebuilds() throws IOException {
    Path recipe = Recipes.widths(folder, "star", "cold", 0);
    h2arc("build", Recipes.edit(recipe, "[grid]", "# A comment.\n[grid]"), "-o", archive)
        .succeeds();
    Files.delete(folder.resolve("star.csv"));

    Run run =
        h2arc(
            "build",
            archive + "@1",
            "--set",
            "grid.b.min=2",
            "--set",
            "component.cloud.hydrogen.log_n_hi=20 +-0.1",
            "-o",
            archive);

    assertThat(run.succeeds().out()).contains("Against version 1", "grid.b.min", "Moved: ");
    h2arc("extract", archive + "@2", "-o", folder.resolve("again")).succeeds();
    Path extracted = folder.resolve("again/star.toml");
    assertThat(Recipes.read(extracted)).contains("# A comment.", "min = 2", "20 +-0.1");
    assertThat(h2arc("build", extracted, "-o", archive).succeeds().err())
        .contains("Nothing changed");
  }

  @Test
  void idleKeyIsNoTestAndMistakesAreRefused() {
    Path recipe =
        Recipes.write(
            folder.resolve("star.toml"),
            "name = 's'\n[[component]]\nname = 'a.b'\ncolumns = ['15 +-0.1', '15 +-0.1']\n");
    h2arc(
            "build",
            recipe,
            "--set",
            "resolution=30",
            "--set",
            "component.a.b.velocity=3",
            "-o",
            archive)
        .succeeds();

    assertThat(h2arc("build", archive, "--set", "resolution=40", "-o", archive).succeeds().out())
        .contains("Not a test of the results: resolution has no effect");
    h2arc("build", archive, "--set", "grid.b.mn=2", "-o", archive).refuses("--set", "\"min\"");
    h2arc("build", archive, "--set", "grid.b.min=low", "-o", archive)
        .refuses("--set", "grid.b.min");
    h2arc("build", archive, "--set", "component.c.velocity=1", "-o", archive).refuses("a.b");
    h2arc("build", archive, "--set", "resolution", "-o", archive).refuses("KEY=VALUE");
  }

  @Test
  void strayLineComesOutOnTopAndTheTableIsArchivedAndExported() {
    h2arc("build", withStrayLine(), "--set", "robustness=true", "-o", archive).succeeds();
    List<String> rows =
        h2arc("robustness", archive, "--format", "csv").succeeds().out().lines().toList();

    assertThat(rows.get(1)).contains(STRAY);
    assertThat(rows)
        .anyMatch(
            row ->
                row.contains("method:profile")
                    && row.contains("no component is measured in spectra"));
    assertThat(
            h2arc("robustness", archive).succeeds().out().lines().skip(2).findFirst().orElseThrow())
        .contains(STRAY);
    try (Archive open = Archive.open(archive)) {
      double without =
          open.newest().sightline("star").variations().stream()
              .filter(variation -> variation.id().contains(STRAY))
              .flatMap(variation -> variation.results().stream())
              .filter(result -> result.quantity().equals("logN_J0"))
              .findFirst()
              .orElseThrow()
              .value()
              .median();
      assertThat(without).isCloseTo(14, within(0.02));
    }

    h2arc("export", archive, "-o", folder.resolve("paper"), "--format", "md").succeeds();
    assertThat(folder.resolve("paper/tables/star_robustness.md")).content().contains(STRAY);
  }

  @Test
  void claimThatDependsOnTheModelFlipsAndTheTableVerifies() {
    String recipe =
        """
        name = 's'
        robustness = true
        [[component]]
        name = 'c'
        columns.same = ['16 +-0.1', '16 +-0.1']
        columns.increasing = ['15 +-0.1', '15 +-0.1']
        [[claim]]
        id = 'total'
        quantity = 'logN_H2'
        published = '15.3 +-0.1'
        """;
    h2arc("build", Recipes.write(folder.resolve("star.toml"), recipe), "-o", archive).succeeds();

    assertThat(h2arc("robustness", archive).succeeds().out())
        .contains("0.0 to +1.0", "the claim total is now \"differs\"");
    h2arc("verify", archive).succeeds();
  }

  /** Exact widths of log N = 14 and b = 5, but one precise line of J = 0 has 12 mA too much. */
  private Path withStrayLine() {
    String table =
        LineCatalogue.standard().h2().stream()
            .filter(line -> line.name().matches("L[1247]-0 R\\([01]\\)"))
            .map(RefereeTest::row)
            .collect(Collectors.joining("\n", "line,ew_mA,ew_error_mA\n", "\n"));
    Path recipe = Recipes.widths(folder, "star", "cold", 0);
    Recipes.write(folder.resolve("star.csv"), table);
    return Recipes.edit(
        recipe, "min = 12, max = 18, step = 0.1", "min = 13, max = 15.5, step = 0.02");
  }

  private static String row(Transition line) {
    boolean isStray = line.name().equals(STRAY);
    double milliAngstrom = EquivalentWidths.milliAngstrom(line, 14, 5) + (isStray ? 12 : 0);
    return line.name() + "," + milliAngstrom + ",1";
  }
}
