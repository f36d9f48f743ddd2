package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.Archive;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest {
  @TempDir static Path sources;
  @TempDir Path folder;
  private static Path archive;

  /** Two sightlines whose recipes and tables have the same names; the second's lies elsewhere. */
  @BeforeAll
  static void buildFromClashingNames() throws IOException {
    archive = sources.resolve("survey.mv.db");
    Path first = Recipes.widths(Files.createDirectory(sources.resolve("one")), "star", "cold", 10);
    Path second = Recipes.widths(Files.createDirectory(sources.resolve("two")), "star", "warm", 10);
    Files.move(sources.resolve("two/star.csv"), sources.resolve("star.csv"));
    Recipes.edit(second, "name = \"star\"", "name = \"other\" # kept");
    Recipes.edit(second, "star.csv", "../st*.csv");
    h2arc("build", first, second, "-o", archive).succeeds();
  }

  @Test
  void whatIsExtractedBuildsToTheSameDigest() {
    h2arc("extract", archive, "-o", folder).succeeds();
    Path rebuilt = folder.resolve("again.mv.db");
    h2arc("build", folder.resolve("star-2.toml"), folder.resolve("star.toml"), "-o", rebuilt)
        .succeeds();

    assertThat(digest(rebuilt)).isEqualTo(digest(archive));
    assertThat(folder.resolve("star.toml"))
        .hasSameBinaryContentAs(sources.resolve("one/star.toml"));
    assertThat(folder.resolve("star.csv")).hasSameBinaryContentAs(sources.resolve("one/star.csv"));
    assertThat(folder.resolve("inputs/star.csv"))
        .hasSameBinaryContentAs(sources.resolve("star.csv"));
    assertThat(Recipes.read(folder.resolve("star-2.toml")))
        .contains("# kept", "\"inputs/star.csv\"");
  }

  @Test
  void anEditedFileIsNeverReplaced() throws IOException {
    h2arc("extract", archive, "-o", folder).succeeds();
    h2arc("extract", archive, "-o", folder).succeeds();
    Files.delete(folder.resolve("star.csv"));
    Path edited = Recipes.edit(folder.resolve("star-2.toml"), "kept", "mine");

    h2arc("extract", archive, "-o", folder).refuses("star-2.toml", "other content");

    assertThat(Recipes.read(edited)).contains("mine");
    assertThat(folder.resolve("star.csv")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"inputs, ''", "star.csv, escaped"})
  void noLinkIsFollowedOutOfTheFolder(String link, String target) throws IOException {
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Path output = Files.createDirectory(folder.resolve("output"));
    Files.createSymbolicLink(output.resolve(link), outside.resolve(target));

    h2arc("extract", archive, "-o", output).refuses(link, "Nothing was written");

    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void aGlobsFilesKeepTheirOrderWhateverTheyAreCalled() {
    List<String> names =
        List.of(
            "z.txt",
            "../../up.txt",
            "/root.txt",
            "..",
            "",
            "Z.TXT",
            "z.txt",
            "z.txt",
            "a\\b\0\n",
            "inputs",
            "x.toml",
            "NUL",
            "é".repeat(300));
    List<InputFile> files =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    new InputFile(
                        "spectra." + (i + 1), "*/*", names.get(i), blob("spectrum " + i % 7)))
            .toList();
    InputFile recipe =
        new InputFile(
            "recipe",
            "",
            "../star.toml",
            blob("name = 'A'\nspectra = ['*/*']\n[[component]]\nname = 'c'\nvelocity = 0\n"));
    ExtractionPlan plan = new ExtractionPlan();

    plan.add(new Inputs(recipe, List.of(), files));

    assertThat(plan.files().keySet())
        .hasSize(names.size() + 1)
        .allMatch(path -> path.matches("(inputs(-\\d)?/)?[^./\\\\][^/\\\\]{0,250}"));
    InputSource planned = path -> List.of(new InputSource.Match(path, plan.files().get(path)));
    InputFile moved = new InputFile("recipe", "", "", plan.files().get("_._star.toml"));
    assertThat(RecipeReader.read(moved, planned).inputs().files())
        .extracting(InputFile::content)
        .isEqualTo(files.stream().map(InputFile::content).toList());
  }

  private static Blob blob(String text) {
    return Blob.of(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String digest(Path path) {
    try (Archive open = Archive.open(path)) {
      return open.newest().info().digest();
    }
  }
}
