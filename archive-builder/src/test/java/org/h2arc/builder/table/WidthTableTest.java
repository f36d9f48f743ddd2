package org.h2arc.builder.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.refusal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2arc.builder.TestInputs;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class WidthTableTest {
  private static final String HEADER = "line,ew_mA,ew_error_mA\n";
  private static final String PLAIN = HEADER + "L7-0 R(1),82.79,2.85\nW3-0 Q(1),-2.5,4\n";

  private static List<LineWidth> read(String text) {
    return read(TestInputs.utf8(text));
  }

  private static List<LineWidth> read(byte[] bytes) {
    return WidthTable.read(TestInputs.file("w.csv", bytes), LineCatalogue.standard());
  }

  private static void assertIsPlain(List<LineWidth> widths) {
    assertThat(widths)
        .extracting(LineWidth::line, LineWidth::j, LineWidth::mean)
        .containsExactly(
            tuple("W3-0 Q(1)", 1, new Width(-2.5, 4)),
            tuple("L7-0 R(1)", 1, new Width(82.79, 2.85)));
  }

  public static Stream<Named<String>> layouts() {
    return Stream.of(
        Named.of("CSV", PLAIN),
        Named.of("TSV", PLAIN.replace(',', '\t')),
        Named.of("tabs that line up", PLAIN.replace(",", "\t\t").replace("line\t", "line\t\t")),
        Named.of("single spaces", PLAIN.replace(',', ' ')),
        Named.of("a commented header", "# " + PLAIN.replace(",", "   ")),
        Named.of("decimal commas", "sep=;\n" + PLAIN.replace(',', ';').replace('.', ',')),
        Named.of(
            "quoted decimal commas",
            HEADER + "\"L7-0 R(1)\",\"82,79\",\"2,85\"\nW3Q1,\"-2,5\",4\n"),
        Named.of("a typographic minus", PLAIN.replace("-2.5", "−2.5").replace("7-0", "7–0")),
        Named.of("old Mac line ends", PLAIN.replace('\n', '\r')),
        Named.of(
            "titles, gaps and notes",
            "Table 2: H2 toward HD 1,,\n,,\n"
                + PLAIN.replace("\nW", "\n\n,,\nJ = 1\nW")
                + "Errors are 1 sigma.\n"),
        Named.of("a repeated header", PLAIN.replace("\nW", "\n" + HEADER + "W")),
        Named.of(
            "other names and order",
            ",Sigma,note,EW (mÅ),Transition\n0,2.85,\"a,\nb\",82.79,L7R1\n1,4,,-2.5,W3Q1\n"),
        Named.of("Angstroms", "line,ew_A,ew_error_A\nL7R1,0.08279,0.00285\nW3Q1,-0.0025,0.004\n"),
        Named.of("a row of units", "line,W,e_W\n,(pm),(pm)\nL7R1,8.279,0.285\nW3Q1,-0.25,0.4\n"),
        Named.of("errors in the cell", "line\tEW\nL7R1\t82.79 ± 2.85\nW3Q1\t-2.5+/-4\n"),
        Named.of("a column of bands", "band,line,ew,err\nL7-0,R(1),82.79,2.85\nW3-0,Q(1),-2.5,4\n"),
        Named.of(
            "Markdown",
            "| line | ew_mA | ew_error_mA |\n|---|--:|--:|\n| L7R1 | 82.79 | 2.85 |\n| W3Q1 | -2.5 | 4 |\n"),
        Named.of(
            "LaTeX",
            "\\hline\nline & EW & error \\\\\nL7R1 & 82.79 & 2.85 \\\\\nW3Q1 & $-$2.5 & 4 \\\\\n\\hline\n"),
        Named.of(
            "notes with delimiters",
            "line,ew,err,ref\nL7R1,82.79,2.85,A & B; 2001\nW3Q1,-2.5,4,A & B; weak\n"),
        Named.of("a comment after a row", PLAIN.replace("2.85", "2.85  # blended")),
        Named.of("a paper's table", PRINTED),
        Named.of("ECSV", ECSV),
        Named.of("IPAC", IPAC),
        Named.of("machine-readable", MACHINE_READABLE));
  }

  static final String PRINTED =
      """
      Table 3. Equivalent widths toward Sk-70 32

      Line        lambda (A)   f        W (mA)   sigma (mA)
      ----------  ----------  -------  -------  ------
      L7-0 R(1)   1013.437    0.0205   82.79    2.85
      W3-0 Q(1)   947.42      0.027    -2.5     4

      Note. Errors are 1 sigma; 2 lines in all.
      """;
  static final String ECSV =
      """
      # %ECSV 1.0
      # ---
      # datatype:
      # - {name: line, datatype: string}
      # - {name: ew, unit: mAngstrom, datatype: float32}
      # - {name: ew_error, unit: mAngstrom, datatype: float64}
      line ew ew_error
      "L7-0 R(1)" 82.79 2.85
      "W3-0 Q(1)" -2.5 4.0
      """;
  static final String IPAC =
      """
      \\source = 'a test'
      |      line|  ew_mA| ew_error_mA| note|
      |      char| double|      double| char|
        L7-0 R(1)   82.79         2.85
        W3-0 Q(1)    -2.5          4.0  weak
      """;
  static final String MACHINE_READABLE =
      """
      Title: A test
      ================================================================================
      Byte-by-byte Description of file: t.txt
      --------------------------------------------------------------------------------
         Bytes Format Units   Label  Explanations
      --------------------------------------------------------------------------------
         1-  9 A9     ---     Line   Name
        11- 15 F5.2   0.1pm   W      Equivalent width
        17- 20 F4.2   0.1pm e_W      Uncertainty in W
      --------------------------------------------------------------------------------
      Notes:
      --------------------------------------------------------------------------------
      L7-0 R(1) 82.79 2.85
      W3-0 Q(1) -2.50 4.00
      """;

  @ParameterizedTest
  @MethodSource("layouts")
  void readsEveryLayoutAlike(String text) {
    assertIsPlain(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void readsEveryEncodingAlike(String name) {
    Charset charset = Charset.forName(name);
    String text = PLAIN.replace("ew_mA", "EW [mÅ]").replace("\n", "\r\n");
    assertIsPlain(read(text.getBytes(charset)));
    assertIsPlain(
        read(TestInputs.gzip(((name.startsWith("UTF") ? "\uFEFF" : "") + text).getBytes(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L7-0 R(1)|L7-0 R(1)",
        "L7-0R(1)|L7-0 R(1)",
        "B7-0R(1)|L7-0 R(1)",
        "7-0 R(1)|L7-0 R(1)",
        "L7R1|L7-0 R(1)",
        "l10r0|L10-0 R(0)",
        "C3-0Q(1)|W3-0 Q(1)",
        "3-0 Q(1)|W3-0 Q(1)",
        "H2 Lyman (7–0) R(1)|L7-0 R(1)",
        "B-X (7,0) P(2)|L7-0 P(2)",
        "R(0) W2-0|W2-0 R(0)",
        "H2 7-0 R(1)|L7-0 R(1)"
      })
  void readsLineNamesAsTheyArePrinted(String printed, String canonical) {
    assertThat(LineName.resolve(printed, LineCatalogue.standard()).name()).isEqualTo(canonical);
  }

  @Test
  void everyListedLineAnswersToItsOwnName() {
    for (Transition line : LineCatalogue.standard().h2()) {
      assertThat(LineName.resolve(line.name(), LineCatalogue.standard())).isEqualTo(line);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"L7-1 R(1)", "L1 0 R(0)", "L7 Q(1)", "HD L7R0", "R(1)"})
  void neverMistakesOneLineForAnother(String printed) {
    refusal(() -> LineName.resolve(printed, LineCatalogue.standard())).contains("line");
  }

  @Test
  void anUnmarkedLineIsLymanUnlessTheTableShowsOtherwise() {
    LineWidth alone = read(HEADER + "2-0 R(1),50,5").get(0);
    assertThat(alone.line()).isEqualTo("L2-0 R(1)");
    assertThat(alone.segments().get(0).reason()).contains("taken as Lyman");
    assertThat(read("line,wavelength,ew,err\n2-0 R(1),965.06,50,5").get(0).line())
        .isEqualTo("W2-0 R(1)");
    refusal(() -> read(HEADER + "2-0 R(1),50,5\n2-0 Q(1),50,5"))
        .contains("line 2", "Lyman or a Werner");
  }

  @Test
  void averagesRepeatedLinesByInverseVariance() {
    List<LineWidth> widths = read(HEADER + "L7R1,10,1\nL4R0,,\nL7R1,20,2\nL2R0,10,3\nL2R0,13,3\n");
    Width mean = Objects.requireNonNull(widths.get(0).mean());
    assertThat(mean.milliAngstrom()).isCloseTo(12, within(1e-12));
    assertThat(mean.errorMilliAngstrom()).isCloseTo(Math.sqrt(0.8), within(1e-12));
    assertThat(widths.get(0).chiSquare()).isCloseTo(20, within(1e-9));
    assertThat(widths)
        .extracting(LineWidth::line, LineWidth::used, LineWidth::segmentsDisagree)
        .containsExactly(
            tuple("L7-0 R(1)", true, true),
            tuple("L4-0 R(0)", false, false),
            tuple("L2-0 R(0)", true, false));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          L4R0,abc,2 => "abc" is not a number
          L4R0,abc,def => "abc" is not a number
          L4R0,1f,2 => "1f" is not a number
          L4R0,1e999,2 => too large
          L4R0,NaN,2 => both a width and an error
          L4R0,5, => both a width and an error
          L4R0,5,0 => above zero
          L4R0,5,-1 => above zero
          L4R0,>12,4 => a lower limit on a width cannot be fitted
          L4R0,<0, => a limit must be above zero
          L4R0,61.2(3), => is not a number
          L4R0,5 ± 1,2 => another error
          L4R0,82,79,2,85 => 5 cells
          L4R0,"1,234",2 => decimal mark
          L4R0,"5,2 => not closed
          O I 1039,5,2 => not the name of an H2 line
          ,5,2 => not the name of an H2 line
          """)
  void refusesABadRowWithItsLineWhereverItIs(String row, String cause) {
    refusal(() -> read(PLAIN + row + "\n")).startsWith("w.csv, line 4").contains(cause);
    refusal(() -> read(PLAIN.replace(HEADER, HEADER + row + "\n")))
        .startsWith("w.csv, line 2")
        .contains(cause);
  }

  @Test
  void aCommentCanMarkTheWidthsAsSimulated() {
    assertThat(
            WidthTable.read(
                    "",
                    TestInputs.file("w.csv", "# Simulated\n" + PLAIN),
                    WidthFormat.AUTOMATIC,
                    LineCatalogue.standard())
                .simulated())
        .isTrue();
    assertThat(
            WidthTable.read(
                    "",
                    TestInputs.file("simulated.csv", PLAIN),
                    WidthFormat.AUTOMATIC,
                    LineCatalogue.standard())
                .simulated())
        .isFalse();
  }

  @Test
  void anExportedTableIsSimulatedOnlyIfItsColumnSaysSo() {
    String exported = "line,ew_mA,ew_error_mA,simulated\nL7R1,10,1,";
    assertThat(
            WidthTable.read(
                    "",
                    TestInputs.file("w.csv", exported + "true\n"),
                    WidthFormat.AUTOMATIC,
                    LineCatalogue.standard())
                .simulated())
        .isTrue();
    assertThat(
            WidthTable.read(
                    "",
                    TestInputs.file("w.csv", exported + "false\n"),
                    WidthFormat.AUTOMATIC,
                    LineCatalogue.standard())
                .simulated())
        .isFalse();
  }

  @Test
  void leavesOutRowsMarkedAsNotUsed() {
    LineWidth line = read("line,used,ew_mA,ew_error_mA\nL7R1,true,10,1\nL7R1,false,90,1\n").get(0);
    assertThat(line.mean()).isEqualTo(new Width(10, 1));
    assertThat(line.segments()).hasSize(2);
  }

  @Test
  void refusesAnUnclearTable() {
    refusal(() -> read("component,line,ew,err\nMW,L7R1,5,1\nHVC,L7R1,9,1\n")).contains("MW, HVC");
    refusal(() -> read("line,ew_mA\nL7R1,5\n")).contains("ew_error_mA", "1 line, 2 ew_mA");
    refusal(() -> read("line,ew,width,err\nL7R1,5,6,1\n")).contains("ew, width");
    refusal(() -> read("line,ew,err\nL7R1,0.08,0.01\n")).contains("ew_mA or ew_A");
    refusal(() -> read("line,ew (km/s),err\nL7R1,8,1\n")).contains("km/s");
    refusal(() -> read(HEADER)).contains("no rows");
    refusal(() -> read("")).contains("empty");
    refusal(() -> read("PK\3\4...")).contains("save the sheet as CSV");
    refusal(() -> read("<!DOCTYPE html><p>404")).contains("web page");
  }
}
