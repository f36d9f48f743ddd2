package org.h2arc.builder.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.h2arc.builder.TestInputs.refusal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeFilesTest {
  private static final String RECIPE =
      """
      name = "star"
      spectra = %s # the data

      [[component]]
      name = "A"
      widths = "w.csv"

      [[component]]
      name = "B"
      widths = "w.csv"
      """;

  @TempDir private Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    for (String name : List.of("run[1]/b.fit", "run[1]/a.fit", "run[1]/.a.fit", "w.csv")) {
      write(name, name.getBytes(StandardCharsets.UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'run[1]/*.fit'",
        "'run*/?.fit'",
        "'**/{a,b}.fit'",
        "['run[1]\\a.fit', './run[1]/b.fit']"
      })
  void aPatternGivesTheSameAsTheListThatItMatches(String spectra) throws IOException {
    Inputs listed = read("['run[1]/a.fit', 'run[1]/b.fit']");
    assertSame(read(spectra), listed);
    assertThat(listed.files())
        .extracting(InputFile::key, InputFile::name)
        .containsExactly(
            tuple("spectra.1", "a.fit"), tuple("spectra.2", "b.fit"),
            tuple("component.A.widths", "w.csv"), tuple("component.B.widths", "w.csv"));
  }

  @Test
  void anArchivesOwnFilesGiveTheSameRecipe() throws IOException {
    Inputs inputs = read("'*/*.fit'");
    assertThat(RecipeReader.read(inputs.recipe(), InputSource.frozen(inputs)).inputs())
        .isEqualTo(inputs);
  }

  @Test
  void aRelocatedRecipeKeepsItsCommentsSettingsAndKeys() throws IOException {
    Inputs inputs = read("'*/*.fit'");
    for (InputFile file : inputs.files()) {
      write("out/it's here/" + file.name(), file.content().bytes());
    }
    byte[] relocated = RecipeRelocator.pointAt(inputs, file -> "it's here/" + file.name());
    assertThat(new String(relocated, StandardCharsets.UTF_8))
        .isEqualTo(
            RECIPE
                .formatted("[\"it's here/a.fit\", \"it's here/b.fit\"]")
                .replace("w.csv", "it's here/w.csv"));
    assertSame(RecipeReader.read(write("out/other.toml", relocated)).inputs(), inputs);
  }

  @Test
  void namesWhatIsWrongWithAPath() {
    refusal(() -> read("'w.cvs'")).contains("line 2", "Did you mean \"w.csv\"?");
    refusal(() -> read("'*.fits'")).contains("no file matches", folder.toString());
    refusal(() -> read("'run[1]'")).contains("a folder");
    refusal(() -> read("'[a'")).contains("valid pattern");
    refusal(() -> read("\"data\\new.fit\"")).contains("backslash");
    refusal(() -> read("['w.csv', 'w.csv']")).contains("twice");
    refusal(() -> RecipeReader.read(folder.resolve("none.toml")))
        .contains("none.toml", "no such file");
  }

  private static void assertSame(Inputs actual, Inputs expected) {
    assertThat(actual.settings()).isEqualTo(expected.settings());
    assertThat(actual.files())
        .usingRecursiveFieldByFieldElementComparatorOnFields("key", "content.sha256")
        .isEqualTo(expected.files());
  }

  private Inputs read(String spectra) throws IOException {
    return RecipeReader.read(
            write("star.toml", RECIPE.formatted(spectra).getBytes(StandardCharsets.UTF_8)))
        .inputs();
  }

  private Path write(String name, byte[] bytes) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.resolveSibling(""));
    return Files.write(path, bytes);
  }
}
