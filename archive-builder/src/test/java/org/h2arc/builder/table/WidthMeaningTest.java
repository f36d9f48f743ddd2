package org.h2arc.builder.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.refusal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.h2arc.builder.TestInputs;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that parse, and could still be taken to say what they do not. */
class WidthMeaningTest {
  private static final Width MEASURED = new Width(61.2, 3.1);
  private static final Width LIMIT = new Width(12, 4, true);

  /** A slash between spaces ends a line. */
  private static WidthTable read(String text, String keys) {
    Recipe recipe =
        TestInputs.recipe(
            "name = 's'\n[[component]]\nname = 'A'\nwidths = 'w'\nformat = {" + keys + "}",
            Map.of("w", TestInputs.utf8(text.replace(" / ", "\n"))));
    ComponentSettings cloud = recipe.components().get(0);
    return WidthTable.read(
        "A", Objects.requireNonNull(cloud.widths()), cloud.widthFormat(), LineCatalogue.standard());
  }

  private static WidthTable read(String text) {
    return read(text, "");
  }

  private static Map<String, Width> widths(WidthTable table) {
    return table.lines().stream()
        .filter(LineWidth::used)
        .collect(Collectors.toMap(LineWidth::line, line -> Objects.requireNonNull(line.mean())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line,EW,+/-,logN,err / L7R0,61.2,3.1,14.5,0.07",
        "line,logN,err,EW,err / L7R0,14.5,0.07,61.2,3.1",
        ",line,EW,err,logN,err.1 / 0,L7R0,61.2,3.1,14.5,0.07",
        "line,center,sigma,EW,EW_err / L7R0,1012.9,0.03,61.2,3.1",
        "line,amplitude,EW,error,sigma / L7R0,0.5,61.2,3.1,0.03",
        "err,EW,wavelength,line / 3.1,61.2,1012.81,L7R0",
        "line,EW,err,ref / L7R0,61.2,3.1,Lim",
        "line,EW,err,upper_limit,remark / L7R0,61.2,3.1,false,upper",
        "line,W_0,dW_0 / L7R0,61.2,3.1",
        "line,W_rest,err / L7R0,61.2,3.1",
        "line,EW,b,e_b,e_EW / L7R0,61.2,5,1,3.1",
        "line,EW (0.001 Angstrom),err / L7R0,61.2,3.1",
        "line,EW [10-13m],err [10**-3 A] / L7R0,61.2,3.1",
        "line,EW (0.1nm),err (0.1pm) / L7R0,0.0612,3.1",
        "line,EW / L7R0,61.2 (3.1)",
        "line,EW / L7R0,61.2 +3.1 -2.8",
        "line EW / L7-0 R(0) 61.2 ± 3.1",
        "line EW err / L7-0 R(0) 61.2 +/- 3.1",
        "wavelength,J,EW,err / 1012.81,0,61.2,3.1",
        "lambda (nm),level,EW,err / 101.281,J=0,61.2,3.1",
        "species,wrest,EW,err / H2 J0,1012.8129,61.2,3.1 / O I,1039.23,90,3",
        "species,line,EW,err / H$_2$,L7R0,61.2,3.1 / HD,L7R0,9,3",
        "name,wrest,EW,sig_EW / L7-0 R(0),1012.8129,0.0612,0.0031",
        "line,J',J'',EW,err / L7R0,1,0,61.2,3.1",
        "line,lambda_obs,EW,err / L7R0,3544.8,61.2,3.1",
        "line,EW,err,l_logN,logN / L7R0,61.2,3.1,>,14.5",
        "line,EW,err,note / L7R0,61.2,3.1,not an upper limit"
      })
  void takesTheWidthAndItsOwnError(String table) {
    assertThat(widths(read(table))).isEqualTo(Map.of("L7-0 R(0)", MEASURED));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line,EW,err / L7R0,61.2,3.1 / L4R4,<12,",
        "line,EW,err / L4R4,≤ 12,... / L7R0,61.2,3.1",
        "line,EW,err / L7R0,61.2,3.1 / L4R4,<12,-1",
        "line,EW,err / L7R0,61.2,3.1 / L4R4,12,UL",
        "line,EW / L7R0,61.2±3.1 / L4R4,<12 (3σ)",
        "band,line,EW,err / L7-0,R(0),61.2,3.1 / L4-0,R(3),, / ,R(4),<12,",
        "Line\tl_W\tW\te_W / \t \t0.1pm\t0.1pm / ----\t-\t---\t--- / L7R0\t \t 61.2\t 3.1 / L4R4\t<\t 12.0\t  ",
        "line;EW;err / L7R0;61,2;3,1 / L4R4;<12,0;",
        "line EW err / L7-0 R(0) 61.2 3.1 / L4-0 R(4) <12",
        "line EW err / L4-0 R(4) < 12 / L7-0 R(0) 61.2 3.1",
        "line EW err flag / L7-0 R(0) 61.2 3.1 / L4-0 R(4) 12 4 <",
        "line,l_W,W,e_W / L7R0,,61.2,3.1 / L4R4,<,12,",
        "line,EW,err,limit / L7R0,61.2,3.1, / L4R4,12,4,upper",
        "line,EW,err,is_upper_limit / L7R0,61.2,3.1,False / L4R4,12,,True",
        "line,EW,err,uplim / L7R0,61.2,3.1,0 / L4R4,12,0,1",
        "line,EW,err,detected / L7R0,61.2,3.1,yes / L4R4,12,4,no",
        "line,EW,err,comment / L7R0,61.2,3.1,clean / L4R4,12,4,3 sigma upper limit",
        "line,EW,err,EW_limit / L7R0,61.2,3.1, / L4R4,,,12",
        "line,EW,err / L7R0,61.2,3.1 / L7R0,<90, / L4R4,<15, / L4R4,<12,",
        "line,ew_mA,ew_error_mA,upper_limit / L7R0,61.2,3.1,false / L4R4,12,4,true",
        """
        \\begin{table}\\caption{Widths \\& limits}
        \\begin{tabular}{l@{ }cc} \\toprule
        Line & $W_\\lambda$ [m\\AA] & $\\sigma_W$ \\\\ \\midrule
        \\multicolumn{3}{c}{$J = 0$} \\\\[2pt]
        \\textbf{L7--0 R(0)}\\tnote{a} & \\phn61.2$^{\\rm b}$
           & 3.1 \\\\ % the best
        \\cline{1-2} L4--0\\,R(4) & $\\leq 12$ & \\ldots
        \\end{tabular}\\end{table}
        """,
        """
        \\begin{deluxetable*}{lcc}
        \\tablehead{
        \\colhead{Line} & \\colhead{$\\lambda$} & \\colhead{$W_{\\rm r}$\\tablenotemark{a}} \\\\
        \\colhead{} & \\colhead{(\\AA)} & \\colhead{(\\AA)}
        }
        \\startdata
        \\cutinhead{Lyman}
        L7-0 R(0) & 1012.81 & $0.0612^{+0.0031}_{-0.0020}$ \\\\
        L4-0 R(4) & 1057.38 & $<0.012$
        \\enddata
        \\end{deluxetable*}
        """
      })
  void keepsALimitALimit(String table) {
    assertThat(widths(read(table))).isEqualTo(Map.of("L7-0 R(0)", MEASURED, "L4-0 R(4)", LIMIT));
  }

  @Test
  void aLimitsConfidenceIsTheRecipesOrTheTablesOrElseAssumedAloud() {
    String table = "line,EW / L4R4,<12";
    assertThat(codes(read(table).notices())).containsExactly("limit-confidence-assumed");
    for (WidthTable stated :
        List.of(
            read(table, "limit_sigma = 2"),
            read(table + " (2 sigma)"),
            read("# Errors are 1σ, and limits are 2σ. / " + table))) {
      assertThat(widths(stated)).containsValue(new Width(12, 6, true));
      assertThat(codes(stated.notices())).containsExactly("width-limits");
    }
  }

  @Test
  void aFlaggedValueUnderItsErrorIsAMeasurement() {
    assertThat(widths(read("line,EW,err,limit / L4R4,-2,4,upper"))).containsValue(new Width(-2, 4));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          line,EW,logN,err / L7R0,61.2,14.5,3.1 => error_column => error_column = 'err'
          line,EW,sigma,centre / L7R0,61.2,3.1,1012.9 => error_column => error_column = 3
          line,EW,sigma,err / L7R0,61.2,0.03,3.1 => sigma, err => error_column = 'err'
          line,W,e_W,W,e_W / L7R0,9,1,61.2,3.1 => width_column => width_column = 4, error_column = 5
          line,W_HVC,e_W_HVC,W_MW,e_W_MW / L7R0,61.2,3.1,9,1 => width_column => width_column = 'W_HVC'
          line,EW,err / L7R0,0.0612,0.0031 => unit => unit = 'A'
          line,EW,err / L7R0,-61.2,3.1 => line 2 are far below zero => negative_absorption = true
          ` # Errors are 2 sigma. / line,EW,err / L7R0,61.2,6.2` => error_sigma => error_sigma = 2
          line,EW,err,limit / L7R0,61.2,3.1,9.3 => line 2, column limit => limit_column = 'none'
          this,blend,EW,err / L7R0,L7R1,61.2,3.1 => this, blend => line_column = 1
          """)
  void refusesWhatIsAmbiguousUntilAKeySettlesIt(String table, String cause, String keys) {
    refusal(() -> read(table)).contains(cause, "[component.format]");
    assertThat(widths(read(table, keys))).isEqualTo(Map.of("L7-0 R(0)", MEASURED));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          line,wave,EW,err / L7R0,1012.81,61,3 / L5R3,1053.976,14,3 => line 3, column wave: L5-0 R(3) lies at 1041.159
          line,wave,EW,err / L7R0,3544.84,61,3 / L4R0,3672.78,61,3 / L4R1,3672.78,14,3 => line 4, column wave
          line,J,EW,err / L7R0,0,61,3 / L5R3,2,14,3 => line 3, column J: L5-0 R(3) arises from J = 3
          wavelength,J,EW,err / 1012.81,1,61,3 => no line of J = 1 lies at 1012.81
          wavelength,EW,err / 1012.81,61,3 => must be named
          line EW err SN / L7R0 61 3 20 / L4R4 <12 20 => line 3
          line & EW & err \\\\ / L7R0 & \\sout{61} & 3 \\\\ => is not a number
          line & EW & err \\\\ / L7R0 & 61$^1$ & 3 \\\\ => is not a number
          \\begin{tabular}{l} a & 1 \\\\ \\end{tabular} / \\begin{tabular}{l} => line 2: a second table
          """)
  void refusesAContradictionWithItsRow(String table, String message) {
    refusal(() -> read(table)).contains(message);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          line EW err / L7R0 61 3 / L4R3 blended => row-left-out => line 3
          line,EW,err / #L4R3,14,3 / L7R0,61,3 => text-left-out => line 2
          line,EW,err / L7R0,61,3 / Werner band / W0R0,50,3 => text-left-out => line 3
          line,EW,err,flag / L7R0,61,3,0 / L4R4,12,4,1 => width-flags-unused => column 4 (flag)
          line,EW,err / L7R0,61,3 / L4R0,55,3 / L4R1,-99,3 => negative-width => line 4
          line,EW,err / L7R0,61,3 / The other cloud / L7R0,20,3 => lines-under-headings => line 4
          """)
  void namesWhatItPassesOverOrDoubts(String table, String code, String place) {
    assertThat(read(table).notices())
        .filteredOn(notice -> code.equals(notice.code()))
        .singleElement()
        .satisfies(notice -> assertThat(notice.text()).contains(place));
  }

  @Test
  void recordsWhatItTook() {
    assertThat(read("line,EW (A),err / L7R0,0.0612,0.0031 / L4R0,, / L4R4,<0.012,").readings())
        .map(reading -> reading.aspect() + " | " + reading.detail())
        .containsExactly(
            "format | text, between commas",
            "columns | line: column 1 (line)",
            "columns | width: column 2 (EW (A))",
            "columns | error: column 3 (err)",
            "units | widths in angstrom (stated), errors in angstrom",
            "rows used | 1 measured, and 1 as upper limits",
            "rows left out | with no width, or marked as not used: line 3 (\"L4R0\")");
  }
}
