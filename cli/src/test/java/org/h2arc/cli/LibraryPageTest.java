package org.h2arc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
  private static final Pattern PROGRAM =
      Pattern.compile("```java\n(.*?public class (\\w+).*?)```", Pattern.DOTALL);

  @TempDir static Path folder;

  @BeforeAll
  static void compileThePrograms() {
    List<String> args = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    PROGRAM
        .matcher(Recipes.read(Repository.path("docs/library.md")))
        .results()
        .map(match -> Recipes.write(folder.resolve(match.group(2) + ".java"), match.group(1)))
        .forEach(source -> args.add(source.toString()));

    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void fitsWidths() throws Exception {
    assertThat(run("FitWidths")).matches("measured 1[45]\\.\\d+");
  }

  @Test
  void buildsAnArchiveAndReadsWhatResultsPrints() throws Exception {
    String archive = folder.resolve("a.mv.db").toString();
    run("BuildArchive", Recipes.widths(folder, "star", "warm", 0).toString(), archive);

    double median = Double.parseDouble(run("ReadPosterior", archive, "star", "cloud"));

    assertThat(median)
        .isCloseTo(
            Run.h2arc("results", archive, "--format", "csv")
                .median("star,cloud,increasing,logN_J0"),
            within(1e-3));
  }

  private static String run(String program, String... args) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass(program).getMethod("main", String[].class).invoke(null, (Object) args);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8).strip();
  }
}
