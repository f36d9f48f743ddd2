package org.h2arc.builder.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2arc.builder.TestInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String VOTABLE =
      "<VOTABLE version='1.3'><RESOURCE><TABLE><FIELD name='x' datatype='double'/><DATA>%s</DATA></TABLE></RESOURCE></VOTABLE>";
  private static final String ONE_CELL = "<TABLEDATA><TR><TD>%s</TD></TR></TABLEDATA>";

  private static InputTable read(String text) {
    return Tables.read(TestInputs.file("t.txt", text));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "formats/Richter03_t2.tbl, 64, NHI, 19.51",
    "formats/linetools_linelist_first40rows.ecsv, 40, wrest, 1215.67",
    "formats/shull2021_table3.mrt, 169, E_logN2, 0.21",
    "formats/shull2021_table3.mrt, 169, e_logN2, 0.30",
    "literature/populations.csv, 579, LOGN HI, 21.4",
    "hi/LAB_euhou_l320.txt, 777, 3, 1422.3"
  })
  void readsRealTables(String file, int rows, String column, double first) {
    InputTable table = Tables.read(TestInputs.shared("data/" + file));
    assertThat(table.rows()).hasSize(rows);
    assertThat(table.rows().get(0).number(table.column(column))).isEqualTo(first);
  }

  @ParameterizedTest(name = "{0} beside {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234|0,5|1.234", "1,234|2,345|1.234", "1.234|0.5|1.234", "1,234.5|0.5|1234.5",
        "1.234,5|0,5|1234.5", "1\u202F234,5|0,5|1234.5", "1.5D-3|1|0.0015", "−1,5E−3|1|-0.0015",
        "１２．５|1|12.5", "+.5|1|0.5"
      })
  void readsNumbersAsTheyAreWritten(String cell, String neighbour, double value) {
    InputTable table = read("a;b\n" + cell + ";" + neighbour + "\n");
    assertThat(table.rows().get(0).number(table.column("a"))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.234|0,5", "1,234|0.5"})
  void refusesAMarkThatMayGroupThousands(String cell, String neighbour) {
    InputTable table = read("a;b\n" + cell + ";" + neighbour + "\n");
    refusal(() -> table.numbers(table.column("a"))).contains("t.txt, line 2, column a", cell);
  }

  @Test
  void findsTheHeaderBelowATitleOfAsManyWords() {
    InputTable table =
        Tables.read(TestInputs.file("t.txt", "Cloudy grid\n\nlog_nH T\n2.0 70\n"), "log_nH", "T");
    assertThat(table.columns()).extracting(Column::name).containsExactly("log_nH", "T");
  }

  @Test
  void refusesARowBetweenSpacesThatLacksACell() {
    refusal(() -> read("1 2 3\n4 6\n7 8 9\n")).contains("line 2", "2 cells");
  }

  @Test
  void refusesTwoColumnsOfOneName() {
    refusal(() -> read("T,T\n1,2\n").column("T")).contains("2 columns");
  }

  @Test
  void ignoresTheDocumentTypeOfAnOldVoTable(@TempDir Path folder) throws IOException {
    Path broken = Files.writeString(folder.resolve("VOTable.dtd"), "reading this would fail");
    InputTable table =
        read(
            "<!DOCTYPE VOTABLE SYSTEM '"
                + broken.toUri()
                + "'>"
                + VOTABLE.formatted(ONE_CELL.formatted("1.5")));
    assertThat(table.numbers(table.column("x"))).containsExactly(1.5);
  }

  @Test
  void takesNothingFromOutsideAVoTable(@TempDir Path folder) throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "12345678");
    String entity = "<!DOCTYPE VOTABLE [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>";
    refusal(() -> read(entity + VOTABLE.formatted(ONE_CELL.formatted("&e;"))))
        .contains("self-contained");
    refusal(
            () ->
                read(
                    VOTABLE.formatted("<BINARY><STREAM href='" + outside.toUri() + "'/></BINARY>")))
        .contains("nothing is fetched");
  }
}
