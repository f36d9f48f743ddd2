package org.h2arc.artifacts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class ArtifactsTest {

  @Test
  void everyKindIsMadeForSomeExample() {
    Set<Kind> made = EnumSet.noneOf(Kind.class);
    Example.all().forEach(example -> example.artifacts().all().forEach(a -> made.add(a.kind())));
    assertEquals(EnumSet.allOf(Kind.class), made);
  }

  @Test
  void whatCannotBeMadeIsSkippedWithItsReason() {
    assertEquals("the columns were given, not fitted", reason(Example.PUBLISHED, Kind.REGIONS));
    assertEquals("the component was not measured in spectra", reason(Example.LIMITS, Kind.SPECTRA));
    assertEquals("no level was detected", reason(Example.LIMITS, Kind.CURVE_OF_GROWTH));
    assertEquals("the recipe names no host galaxy", reason(Example.LIMITS, Kind.ORIGIN));
    assertEquals(
        "the profile method measures no equivalent widths", reason(Example.PROFILE, Kind.WIDTHS));
  }

  @Test
  void everyFileCarriesTheDigestAndSaysIfItIsSimulated() {
    for (Artifact artifact : Example.WIDTHS.artifacts().all()) {
      for (Format format : artifact.formats()) {
        String bytes = new String(artifact.render(format), StandardCharsets.ISO_8859_1);
        String mark =
            switch (format) {
              case CSV -> ",true,";
              case ECSV -> "simulated: true";
              case FITS -> "SIMULATE=                    T";
              default -> "From simulated data; h2arc archive version 7";
            };
        assertTrue(
            bytes.contains(Example.DIGEST) && bytes.contains(mark), artifact.fileName(format));
      }
    }
    assertTrue(Example.WIDTHS.text(Kind.SPECTRA, Format.SVG).contains(">Simulated data<"));
    assertTrue(Example.WIDTHS.text(Kind.PROPERTIES, Format.LATEX).contains("(simulated data)"));
    assertFalse(Example.PUBLISHED.text(Kind.EXCITATION, Format.SVG).contains("imulated"));
  }

  @Test
  void renderingAfreshGivesTheSameBytes() {
    Example example = Example.PROFILE;
    for (Artifact again : Artifacts.of(example.version(), example.sightline()).all()) {
      Artifact first = example.artifacts().find(again.kind(), again.component()).orElseThrow();
      for (Format format : again.formats()) {
        assertArrayEquals(first.render(format), again.render(format), again.fileName(format));
      }
    }
  }

  @Test
  void noFileHoldsTheDate() throws IOException {
    String header = Example.PROFILE.text(Kind.SPECTRA_DATA, Format.FITS).substring(0, 80);
    assertFalse(header.contains(Year.now(ZoneOffset.UTC).toString()), header);
    try (PDDocument pdf = Loader.loadPDF(Example.PROFILE.render(Kind.EXCITATION, Format.PDF))) {
      assertEquals(Set.of("Title", "Subject"), pdf.getDocumentInformation().getMetadataKeys());
    }
  }

  @Test
  void namesAreTextInAnSvg() throws Exception {
    DocumentBuilderFactory parser = DocumentBuilderFactory.newDefaultNSInstance();
    for (Artifact artifact : Example.PUBLISHED.artifacts().all()) {
      if (artifact.formats().contains(Format.SVG)) {
        Element svg =
            parser
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(artifact.render(Format.SVG)))
                .getDocumentElement();
        assertEquals("svg", svg.getTagName());
        assertTrue(svg.getLastChild().getTextContent().contains("Sk-70°32 & 5% _x"), artifact.id());
      }
    }
    assertTrue(Example.PUBLISHED.text(Kind.ORIGIN, Format.SVG).contains("&lt;LMC&gt;"));
  }

  @Test
  void namesAreTextInTables() {
    assertTrue(
        Example.PUBLISHED.text(Kind.PROPERTIES, Format.CSV).contains("Sk-70°32 & 5% _x,'=1+1,"));
    assertTrue(Example.PUBLISHED.text(Kind.CLOUDY_GRID, Format.CSV).contains(",'=1+1,"));
    assertTrue(
        Example.PUBLISHED
            .text(Kind.PROPERTIES, Format.MARKDOWN)
            .contains("Sk-70°32 &amp; 5% \\_x"));
  }

  @Test
  void table2ListsAnUnevenAxisInFull() {
    String table = Example.PUBLISHED.text(Kind.CLOUDY_GRID, Format.MARKDOWN);
    assertTrue(table.contains("| −2.6 to −2.2 | uneven |"), table);
    assertTrue(table.contains("| 2 to 3 | 0.2 |"), table);
    assertTrue(table.contains("−2.6, −2.45, −2.3, −2.25, −2.2."), table);
  }

  @Test
  void macrosAreNamedForWhatTheyHold() {
    String macros = Example.PUBLISHED.text(Kind.MACROS, Format.LATEX);
    assertTrue(
        macros.contains("{\\hTwoOneOneSameLogNJZero}{\\textnormal{17.20$^{+0.10}_{-0.20}$}}"),
        macros);
    assertTrue(macros.contains("VZDNinePointTwoVRMinusFiveZero}"), macros);
    List<String> names =
        macros
            .lines()
            .filter(line -> !line.startsWith("%"))
            .map(line -> line.substring(0, line.indexOf('}')))
            .toList();
    assertEquals(names.size(), Set.copyOf(names).size());
  }

  @Test
  void aFormatThatAnArtifactLacksIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> Example.PUBLISHED.render(Kind.PROPERTIES, Format.PNG));
  }

  @ParameterizedTest
  @CsvSource({
    "Sk-70°32 & 5% _x, Sk-70-32-5-x",
    "BD+35 4258, BDp35-4258",
    "A+B, A-plus-B",
    "../é, e",
    "星, unnamed"
  })
  void fileNamesAreSafe(String name, String stem) {
    assertEquals(stem, FileStems.among(List.of(name), name));
  }

  @Test
  void namesThatClashInAnyCaseGetStemsOfTheirOwnWhateverTheirOrder() {
    String lower = FileStems.among(List.of("a b", "A/B"), "a b");
    assertFalse(lower.equalsIgnoreCase(FileStems.among(List.of("a b", "A/B"), "A/B")));
    assertEquals(lower, FileStems.among(List.of("A/B", "c", "a b"), "a b"));
    assertNotEquals("a-b", lower);
  }

  private static String reason(Example example, Kind kind) {
    return example.artifacts().skipped().stream()
        .filter(s -> s.kind() == kind)
        .findFirst()
        .orElseThrow()
        .reason();
  }
}
