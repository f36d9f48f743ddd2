package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.builder.pipeline.Pipeline;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.ArchiveWriter;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Severity;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.web.Reader;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Walks every output of an archive whose J = 1 has a notice of each severity. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CaveatsTravelTest {
  private static final String WITHHOLD = "some-withhold";
  private static final String CAUTION = "some-caution";

  /** Pages that show nothing of J = 1, or of what follows from it. */
  private static final Pattern UNCONCERNED =
      Pattern.compile(".*/provenance|.*/posteriors/[^1].*|.*/lines/(?!.*1(%29|\\))?$).*");

  private Path folder = Path.of("");
  private Path archive = Path.of("");
  private String withheldNumber = "";

  @BeforeAll
  void build(@TempDir Path temporary) {
    folder = temporary;
    archive = folder.resolve("star.mv.db");
    try (ArchiveWriter writer = ArchiveWriter.open(archive)) {
      Stream.of("star", "twin").map(this::doubted).forEach(writer::add);
      writer.commit("", "test");
    }
  }

  @Test
  void theTerminalWithholdsAndWarnsTheGravestFirst() {
    Run table = h2arc("results", archive).succeeds();

    assertThat(table.out()).contains("withheld", WITHHOLD, CAUTION).doesNotContain(withheldNumber);
    assertThat(table.out()).doesNotContain("some-advice", "some-note");
    assertThat(table.err()).containsSubsequence(WITHHOLD, WITHHOLD, CAUTION, "some-advice");
    assertThat(h2arc("results", archive, "--format", "csv").out().lines())
        .filteredOn(row -> row.matches(".*,(logN_J1|b_J1|logN_H2|T01|f_H2),.*"))
        .hasSizeGreaterThan(20)
        .allMatch(row -> row.endsWith("," + WITHHOLD + " " + CAUTION));
    assertThat(h2arc("results", archive, "--format", "json").out().lines())
        .filteredOn(row -> row.contains("\"logN_J2\""))
        .isNotEmpty()
        .allMatch(row -> row.contains("\"caveats\": \"\""));
    h2arc("covering", archive, "--from", -10, "--to", 10).refuses("withheld");
  }

  @Test
  void aDiffMarksWhatMovedWithTheCaveatsOfEitherVersion() {
    Path other = folder.resolve("other.mv.db");
    Path recipe = Recipes.widths(folder, "star", "cold", 0);
    h2arc("build", recipe, "-o", other).succeeds();

    List<String> lines = h2arc("diff", archive, other, "--all").out().lines().toList();

    assertThat(lines)
        .filteredOn(line -> line.matches(" +cloud (logN_J1|logN_H2|T01) .*->.*"))
        .hasSizeGreaterThan(8)
        .allSatisfy(
            line ->
                assertThat(line)
                    .contains(", withheld  ->", WITHHOLD, CAUTION)
                    .containsOnlyOnce("withheld"));
    assertThat(lines)
        .filteredOn(line -> line.startsWith("  cloud logN_J2 "))
        .isNotEmpty()
        .noneMatch(line -> line.contains("some-"));
    assertThat(h2arc("diff", archive, other, "--format", "json").out())
        .contains("\"caveats\": \"" + WITHHOLD);
  }

  @Test
  void everyExportedFileCarriesThem() throws IOException {
    Path export = folder.resolve("paper");
    h2arc("export", archive, "-o", export, "--format", "svg,tex,md,csv,ecsv,fits").succeeds();

    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(export)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    assertThat(files)
        .containsKeys("survey.tex", "star_clouds.md", "star_posteriors_cloud.fits")
        .allSatisfy((name, text) -> assertThat(text).as(name).contains(WITHHOLD, CAUTION));
    assertThat(files.get("star_macros.tex"))
        .containsPattern("SameTZeroOne}\\{\\\\PackageWarning\\{h2arc}.*withheld")
        .doesNotContainPattern("SameTZeroTwo.*(PackageWarning|withheld)");
  }

  @Test
  void everyPageOfTheReaderCarriesThem() throws IOException {
    Map<String, String> pages = new TreeMap<>();
    try (Reader reader =
        Reader.start(List.of(ArchiveRef.parse(archive.toString())), "127.0.0.1", 0)) {
      Deque<String> waiting = new ArrayDeque<>(List.of("/a/star/v/1"));
      Set<String> found = new HashSet<>(waiting);
      while (!waiting.isEmpty()) {
        String path = waiting.remove();
        String html = fetch(reader.uri().resolve(path));
        pages.put(path, Jsoup.parse(html).text());
        Jsoup.parse(html, reader.uri().resolve(path).toString()).select("a[href]").stream()
            .map(link -> URI.create(link.absUrl("href")).getRawPath())
            .filter(link -> link.startsWith("/a/star/v/1/s/star") && !link.contains("."))
            .filter(link -> !UNCONCERNED.matcher(link).matches() && found.add(link))
            .forEach(waiting::add);
      }
    }
    assertThat(pages)
        .hasSizeGreaterThan(10)
        .allSatisfy(
            (path, text) ->
                assertThat(text)
                    .as(path)
                    .contains(WITHHOLD, CAUTION)
                    .doesNotContain(withheldNumber));
  }

  private static String fetch(URI address) throws IOException {
    try (InputStream in = address.toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private Sightline doubted(String name) {
    Path recipe = Recipes.widths(folder, name, "warm", 0);
    Recipes.write(recipe, Recipes.read(recipe) + "hydrogen.log_n_hi = '19.5 +-0.1'\n");
    Sightline sightline = Pipeline.run(RecipeReader.read(recipe), stage -> {});
    withheldNumber =
        ResultFormat.value(
                sightline.summary().result("cloud", Model.SAME, "logN_H2").orElseThrow(), List.of())
            .spans()
            .get(0)
            .text();
    List<Notice> notices = Stream.of(Severity.values()).map(CaveatsTravelTest::notice).toList();
    return sightline.withSummary(sightline.summary().withNotices(notices));
  }

  private static Notice notice(Severity severity) {
    Notice.Kind kind = severity == Severity.NOTE ? Notice.Kind.ASSUMPTION : Notice.Kind.WARNING;
    return new Notice(
            kind,
            Stage.WIDTH,
            "cloud",
            "A doubt. Its remedy.",
            "some-" + severity.label(),
            severity,
            List.of())
        .about(List.of("logN_J1"));
  }
}
