package org.h2arc.builder.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.refusal;
import static org.h2arc.builder.TestInputs.utf8;

import java.nio.charset.Charset;
import java.util.Map;
import org.h2arc.builder.TestInputs;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.SkyPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecipeReaderTest {
  private static final Map<String, byte[]> FILES =
      Map.of(
          "s.txt",
          utf8("spectrum"),
          "w.csv",
          utf8("widths"),
          "claims.toml",
          utf8("[[claim]]\nidd = 1"));
  private static final String TOP = "name = \"star\"\nspectra = \"s.txt\"\n";
  private static final String COMPONENT = "[[component]]\nname = \"HVC\"\nvelocity = 140\n";

  private static Recipe read(String toml) {
    return TestInputs.recipe(toml, FILES);
  }

  @Test
  void defaultsAreThePapers() {
    Recipe recipe = read(TOP + COMPONENT);
    assertThat(recipe.grid()).isEqualTo(GridSettings.PAPER);
    assertThat(recipe.selection()).isEqualTo(SelectionSettings.AUTOMATIC);
    assertThat(recipe.spectra().format()).isEqualTo(SpectrumFormat.AUTOMATIC);
    assertThat(recipe.frame()).isEqualTo(Frame.HELIOCENTRIC);
    assertThat(recipe.method()).isEqualTo(Method.WIDTHS);
    assertThat(recipe.inputs().setting("component.HVC.velocity")).contains("140");
    assertThat(recipe.inputs().files()).extracting(InputFile::key).containsExactly("spectra.1");
  }

  @Test
  void readsEveryKindOfKey() {
    Recipe recipe =
        read(
            TOP
                + """
                frame = "LSR"
                ra = "05 00 00"
                dec = -70.5
                scale_errors = false
                grid = { log_n = { max = 21 }, j_max = 7 }
                figure.lines = ["L7R1", "C3-0Q(1)"]
                [[mask]]
                wavelength = [1025, 1026.5]
                segment = "LiF 1A"
                [[line]]
                name = "B7-0R(1)"
                use = false
                component = "HVC"
                reason = "blend"
                """
                + COMPONENT);
    assertThat(recipe.frame()).isEqualTo(Frame.LSR);
    assertThat(recipe.position()).isEqualTo(new SkyPosition(75, -70.5));
    assertThat(recipe.grid())
        .isEqualTo(new GridSettings(new Axis(12, 0.015, 601), GridSettings.PAPER.bKms(), 7));
    assertThat(recipe.selection().scaleErrors()).isFalse();
    assertThat(recipe.selection().masks())
        .containsExactly(
            new SelectionSettings.Region(new Interval(1025, 1026.5), "1ALIF", "set in the recipe"));
    assertThat(recipe.selection().lines())
        .containsExactly(
            new SelectionSettings.ForcedLine("L7-0 R(1)", "HVC", null, false, "blend"));
    assertThat(recipe.inputs().setting("figure.lines")).contains("L7-0 R(1), W3-0 Q(1)");
  }

  @Test
  void widthsOrColumnsNeedNoSpectraOrVelocity() {
    Recipe recipe =
        read(
            """
            name = "star"
            [[component]]
            name = "A"
            widths = "w.csv"
            [[component]]
            name = "B"
            columns = ["17.2 +-0.1", "<13.5"]
            """);
    assertThat(recipe.components())
        .extracting(ComponentSettings::entry)
        .containsExactly(Cloud.Entry.WIDTHS, Cloud.Entry.COLUMNS);
    assertThat(recipe.inputs().files())
        .extracting(InputFile::key)
        .containsExactly("component.A.widths");
  }

  @Test
  void settingsDependOnMeaningAlone() {
    String first = "[[mask]]\nwavelength = [1000, 1001]\n";
    String second = "[[mask]]\nwavelength = [1010.0, 1011.0]\n";
    Recipe terse =
        read(TOP + first + second + "[[line]]\nname = 'L7R1'\nuse = false\n" + COMPONENT);
    Recipe spelledOut =
        read(
            """
            redshift = -0.0 # a comment
            spectra = ["s.txt"]
            method = "widths"
            name = 'star'
            if_missing = "Download it."
            line = { use = false, name = "L7-0 R(1)" }
            [grid]
            b = { min = 0.1375, max = 9.8875, step = 0.0375 }
            log_n = { min = 12.0, max = 18, step = 1.5e-2 }
            j_max = 4.0
            [[component]]
            velocity = 1.4e2
            fit = true
            name = "HVC"
            """
                + second
                + first);
    assertThat(spelledOut.inputs().settings()).isEqualTo(terse.inputs().settings());
    assertThat(spelledOut.selection()).isEqualTo(terse.selection());
  }

  @Test
  void theOrderOfComponentsIsASetting() {
    String other = "[[component]]\nname = \"MW\"\nvelocity = 0\n";
    assertThat(read(TOP + COMPONENT + other).inputs().settings())
        .isNotEqualTo(read(TOP + other + COMPONENT).inputs().settings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsRecipesSavedOnWindows(String charset) {
    String mark = charset.startsWith("UTF") ? "\uFEFF" : "";
    String text = (mark + TOP.replace("star", "Ångström\u00A01") + COMPONENT).replace("\n", "\r\n");
    InputFile file = TestInputs.file("star.toml", text.getBytes(Charset.forName(charset)));
    assertThat(RecipeReader.read(file, TestInputs.source(FILES)).name()).isEqualTo("Ångström 1");
  }

  @Test
  void anUnknownCodePageIsRefusedInAValueButNotInAComment() {
    Charset cyrillic = Charset.forName("windows-1251");
    InputFile comment =
        TestInputs.file("star.toml", ("# Звезда\n" + TOP + COMPONENT).getBytes(cyrillic));
    InputFile value =
        TestInputs.file(
            "star.toml", (TOP.replace("star", "Звезда") + COMPONENT).getBytes(cyrillic));
    assertThat(RecipeReader.read(comment, TestInputs.source(FILES)).name()).isEqualTo("star");
    refusal(() -> RecipeReader.read(value, TestInputs.source(FILES))).contains("line 1", "UTF-8");
  }

  /** Each text goes on line 3, after the name and the spectra. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          resolutoin = 20 => Did you mean "resolution"?
          z = 0.5 => Did you mean "redshift"?
          j_max = 5 => belongs in the table "grid"
          grid.logN.max = 20 => Did you mean "log_n"?
          resolution = "20" => must be a number
          resolution = 20000 => FWHM
          resolution = 0 => resolution must be from
          redshift = nan => finite
          redshift = -1 => redshift must be from
          frame = "galactic" => "heliocentric" or "lsr"
          simulated = 1 => true or false
          ra = 75 => both ra and dec
          grid.log_n = { min = 18, max = 12 } => reversed
          grid.log_n.min = 19 => reversed
          grid.log_n.step = 10 => larger than the range
          grid.log_n.step = 0 => above zero
          grid.log_n.step = 1e-300 => 32,767 cells
          grid.log_n.max = 1e21 => log10
          grid.b.min = 0 => grid.b.min must be from
          grid = { b.step = 0.001, log_n.step = 0.001 } => 2,000,000 cells
          grid.b = [1, 2] => a table with the keys min, max, step
          grid.j_max = 8 => from 0 to 7
          grid.j_max = 2.5 => whole number
          mask.wavelength = [1030, 1020] => reversed
          mask.wavelength = 1030 => no range
          line = { name = "L30R1", use = false } => no L30-0 R(1)
          line = { name = "Lya", use = false } => not the name of an H2 line
          line = { name = "L7R1" } => use is missing
          line = { name = "L7R6", use = true } => j_max = 6
          line = { name = "L7R1", use = true, component = "MW" } => Choose from HVC
          line = [{ name = "L7R1", use = true }, { name = "B7-0R(1)", use = false }] => already given
          format.wavelength_unit = "Hz" => not a unit of wavelength
          line_spread = "lsf.txt" => no file matches "lsf.txt"
          line_spread = ["s.txt", "w.csv"] => takes one file
          line_spread = "data\\lsf.txt" => Write / between folders
          900.013 4.69e-01 1.67e-01 => h2arc init
          frame = “lsr” => straight quotes
          frame = lsr => Put text in "quotes"
          redshift = 0,5 => decimals with a point
          redshift = .5 => both sides
          redshift = −0.01 => plain hyphen
          simulated = True => lower case
          name = "again" => each key once
          """)
  void refusesNonsenseWithItsLine(String text, String advice) {
    refusal(() -> read(TOP + text + "\n" + COMPONENT))
        .startsWith("star.toml, line 3")
        .contains(advice);
  }

  /** Each text follows a sound component on lines 3 to 5; a bar stands for a new line. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          fit = false => 6 => nothing to fit
          frame = "lsr" => 6 => move it above the first [table]
          widths = "w.csv"|columns = ["17 +-0.1"] => 7 => not both
          fit = false|widths = "w.csv" => 7 => not analysed
          [[component]]|name = "HVC"|velocity = 1 => 6 => already given on line 3
          [[component]]|name = "MW"|velocty = 1 => 8 => Did you mean "velocity"?
          [[component]]|name = "MW" => 6 => velocity is missing
          [[component]]|name = "MW"|velocity = 140.0 => 8 => the same velocity
          [[component]]|name = "MW"|velocity = 3e5 => 8 => about the redshift
          [[component]]|name = " "|velocity = 1 => 7 => name is empty
          """)
  void refusesBadComponents(String text, int line, String advice) {
    refusal(() -> read(TOP + COMPONENT + text.replace('|', '\n')))
        .startsWith("star.toml, line " + line + ":")
        .contains(advice);
  }

  @Test
  void refusesARecipeWithNothingToFit() {
    refusal(() -> read(TOP)).contains("component is missing", "h2arc init");
    refusal(() -> read("name = 'star'\n" + COMPONENT)).contains("line 3", "spectra = [...]");
  }

  @Test
  void aRecipeCanSayWhereAMissingFileComesFrom() {
    refusal(
            () ->
                read(
                    "name = 'star'\nspectra = 'e511.fit'\nif_missing = 'Get it from MAST.'\n"
                        + COMPONENT))
        .isEqualTo("star.toml, line 2: spectra: no file matches \"e511.fit\". Get it from MAST.");
  }

  @Test
  void aFaultInAFileOfClaimsNamesThatFile() {
    refusal(() -> read(TOP + "claims = 'claims.toml'\n" + COMPONENT))
        .startsWith("claims.toml, line 2")
        .contains("\"id\"");
  }
}
