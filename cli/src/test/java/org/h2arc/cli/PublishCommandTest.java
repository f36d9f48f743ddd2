package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.cli.Run.h2arc;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.grid.Blob;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishCommandTest {
  private static final String CLOUD =
      "[[component]]\nname = 'cloud'\ncolumns = ['15 +-0.1', '15.2 +-0.1']\n";
  private static final String CREDIT =
      """
      authors = [
        { name = "Family, Given", orcid = "https://orcid.org/0000-0002-1825-0097", affiliation = "Dept. \\"A\\": #1" },
        "The <b>Survey</b> Team",
      ]
      licence = "cc by 4.0"
      doi = "https://doi.org/10.5072/example.1"
      """;

  @TempDir static Path folder;
  private static Path archive;
  private static Path deposit;

  @BeforeAll
  static void publishTwoVersions() {
    archive = folder.resolve("my star.mv.db");
    for (String credit : List.of("", CREDIT)) {
      h2arc("build", recipe("star", credit), "-o", archive).succeeds();
    }
    deposit = folder.resolve("deposit");
    assertThat(h2arc("publish", archive, "-o", deposit).succeeds().err())
        .contains("--jar")
        .doesNotContain("citation");
  }

  @Test
  void creditChangesNoResult() {
    assertThat(h2arc("results", archive + "@2", "--format", "csv").succeeds().out())
        .isEqualTo(h2arc("results", archive + "@1", "--format", "csv").out());
  }

  @Test
  void theChecksumsCoverEveryOtherFileAndAreTheSameEachTime(@TempDir Path again)
      throws IOException {
    List<String> expected = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(deposit)) {
      for (Path file :
          tree.filter(Files::isRegularFile).filter(f -> !f.endsWith("SHA256SUMS")).toList()) {
        expected.add(Blob.sha256(Files.readAllBytes(file)) + "  " + deposit.relativize(file));
      }
    }
    assertThat(Files.readAllLines(deposit.resolve("SHA256SUMS")))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(deposit.resolve("my-star.mv.db")).hasSameBinaryContentAs(archive);
    h2arc("publish", archive, "-o", again).succeeds();
    assertThat(again.resolve("SHA256SUMS")).hasSameBinaryContentAs(deposit.resolve("SHA256SUMS"));
  }

  @Test
  void theEnclosedRecipesRebuildTheVersion(@TempDir Path other) throws IOException {
    Path copy = Files.copy(archive, other.resolve("copy.mv.db"));
    assertThat(h2arc("build", deposit.resolve("recipes/v2/star.toml"), "-o", copy).succeeds().err())
        .contains("Nothing changed");
  }

  @Test
  void theCitationAndThePagesCarryTheCredit() {
    assertThat(Recipes.read(deposit.resolve("CITATION.cff")))
        .contains(
            """
            authors:
              - family-names: "Family"
                given-names: "Given"
                affiliation: "Dept. \\"A\\": #1"
                orcid: "https://orcid.org/0000-0002-1825-0097"
              - name: "The <b>Survey</b> Team"
            """,
            "doi: \"10.5072/example.1\"",
            "license: \"CC-BY-4.0\"");
    assertThat(Recipes.read(deposit.resolve("index.html")))
        .contains("Given Family, The &lt;b&gt;Survey");
    assertThat(Recipes.read(deposit.resolve("README.md")))
        .contains("verify my-star.mv.db@2")
        .doesNotContain("<b>");
  }

  @Test
  void theCrateDescribesWhatIsThereAndEveryReferenceInItResolves() {
    String text = Recipes.read(deposit.resolve("ro-crate-metadata.json"));
    Map<String, JsonObject> byId =
        JsonParser.parseString(text).getAsJsonObject().getAsJsonArray("@graph").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .collect(Collectors.toMap(PublishCommandTest::id, entity -> entity));
    assertThat(byId.get("./").keySet())
        .contains("name", "description", "datePublished", "license", "author");
    assertThat(byId.get("./").getAsJsonArray("hasPart"))
        .allMatch(part -> Files.exists(deposit.resolve(id(part))));
    assertThat(Pattern.compile("\"@id\": \"(.*)\"").matcher(text).results().map(id -> id.group(1)))
        .filteredOn(id -> !byId.containsKey(id))
        .containsExactly("https://w3id.org/ro/crate/1.1");
  }

  @Test
  void aFolderInUseOrAForeignJarIsRefusedAndNothingIsWritten() {
    Path fresh = folder.resolve("fresh");
    h2arc("publish", archive, "-o", deposit).refuses("not an empty folder");
    h2arc("publish", archive, "-o", archive).refuses("not an empty folder");
    h2arc("publish", archive, "-o", fresh, "--jar", archive).refuses("cannot read it as a jar");
    Path survey = folder.resolve("survey.mv.db");
    h2arc(
            "build",
            recipe("one", "licence = 'MIT'"),
            recipe("two", "licence = 'CC0-1.0'"),
            "-o",
            survey)
        .succeeds();
    h2arc("publish", survey, "-o", fresh).refuses("disagree on licence", "one has MIT");
    assertThat(fresh).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          doi = "zenodo.123"                                           | not a DOI
          licence = "free"                                             | SPDX
          license = "MIT"                                              | Did you mean "licence"
          authors = "One, A., Two, B."                                 | not one name
          authors = [1]                                                | text in quotes
          authors = [{ orcid = "0000-0002-1825-0097" }]                | authors.name is missing
          authors = [{ name = "A, B", orcid = "0000-0002-1825-0098" }] | check digit
          """)
  void mistakenCreditIsRefusedWithItsLine(String credit, String phrase) {
    h2arc("build", recipe("bad", credit), "-o", folder.resolve("bad.mv.db"))
        .refuses("line 2", phrase);
  }

  private static Path recipe(String name, String credit) {
    return Recipes.write(
        folder.resolve(name + ".toml"), "name = '" + name + "'\n" + credit + "\n" + CLOUD);
  }

  private static String id(JsonElement entity) {
    return entity.getAsJsonObject().get("@id").getAsString();
  }
}
