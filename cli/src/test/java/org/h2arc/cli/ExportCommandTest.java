package org.h2arc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static String archive = "";

  @TempDir Path out;

  /** Version 1 has one sightline; version 2 has two, whose names give the same file name. */
  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    archive = folder.resolve("a.mv.db").toString();
    Path first = recipe(folder.resolve("first.toml"), "HD 1");
    Path second = recipe(folder.resolve("second.toml"), "hd/1");
    Run.h2arc("build", first.toString(), "-o", archive).succeeds();
    Run.h2arc("build", first.toString(), second.toString(), "-o", archive).succeeds();
    Files.delete(first);
    Files.delete(second);
  }

  @Test
  void writesThreeFoldersAndSaysWhatItSkipped() throws IOException {
    Files.writeString(out.resolve("mine.txt"), "kept");
    Run run =
        Run.h2arc("export", archive + "@1", "-o", out.toString(), "--format", "svg,ecsv")
            .succeeds();
    assertEquals(
        List.of(
            "data/HD-1_figure3-excitation_MW.ecsv",
            "figures/HD-1_figure3-excitation_MW.svg",
            "mine.txt",
            "tables/HD-1_clouds.ecsv",
            "tables/HD-1_table1-properties_MW.ecsv"),
        files());
    assertTrue(
        run.err()
            .contains(
                "skipped: Figure 2: credible regions (MW toward HD 1): the columns were given"),
        run.err());
  }

  @Test
  void sightlinesNeverShareAFileAndKeepTheirNamesWhenChosen() throws IOException {
    Run.h2arc("export", archive, "-o", out.toString(), "--format", "md", "--sightline", "hd/1")
        .succeeds();
    assertEquals(2, files().size());
    Run.h2arc("export", archive, "-o", out.toString(), "--format", "md").succeeds();
    assertEquals(5, files().stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count());
    assertEquals(5, files().size());
  }

  @Test
  void refusesWhatItCannotDoAndWritesNothing() throws IOException {
    Run.h2arc("export", archive, "-o", out.toString(), "--sightline", "HD 2")
        .refuses("It has HD 1, hd/1");
    Run.h2arc("export", archive, "-o", out.toString(), "--format", "eps").refuses("svg, pdf, png");
    assertEquals(List.of(), files());
    Path file = Files.writeString(out.resolve("file"), "kept");
    Run.h2arc("export", archive, "-o", file.toString(), "--format", "md")
        .refuses("not a directory");
    assertEquals("kept", Files.readString(file));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private static Path recipe(Path file, String name) throws IOException {
    return Files.writeString(
        file,
        "name = '"
            + name
            + "'\n[[component]]\nname = 'MW'\ncolumns = ['17.2 +-0.1', '17.3 +-0.1']\n");
  }
}
