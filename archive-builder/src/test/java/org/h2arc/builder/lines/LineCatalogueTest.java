package org.h2arc.builder.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

class LineCatalogueTest {
  @Test
  void everyLineHasItsLaboratoryValues() throws IOException {
    List<String[]> rows = new ArrayList<>(rows("h2_lines.csv"));
    rows.addAll(rows("h2_lines_high_j.csv"));
    assertThat(LineCatalogue.standard().h2())
        .hasSameSizeAs(rows)
        .isSortedAccordingTo(Comparator.comparingDouble(Transition::wavelengthA));
    for (String[] cells : rows) {
      assertThat(LineCatalogue.standard().transition(cells[0]))
          .contains(
              new Transition(
                  cells[0],
                  Integer.parseInt(cells[1]),
                  Double.parseDouble(cells[2]),
                  Double.parseDouble(cells[3]),
                  Double.parseDouble(cells[4])));
    }
  }

  @Test
  void hasTheRedAtomicLinesButNoMultipletsMean() throws IOException {
    assertThat(rows("atomic_lines_red.csv"))
        .map(
            c ->
                new LineList.AtomicLine(
                    c[0],
                    Double.parseDouble(c[1]),
                    Double.parseDouble(c[2]),
                    Double.parseDouble(c[3])))
        .filteredOn(line -> !LineCatalogue.standard().atomic().contains(line))
        .extracting(LineList.AtomicLine::wavelengthA)
        .containsExactly(1199.967, 1240.146, 1256.114, 1396.752, 1549.062);
  }

  @Test
  void noLineIsListedTwice() {
    assertThat(LineCatalogue.standard().atomic())
        .map(line -> List.of(line.ion(), line.wavelengthA()))
        .doesNotHaveDuplicates();
  }

  @Test
  void hasTheAirglowThatHubbleSees() {
    assertThat(LineCatalogue.standard().airglow())
        .extracting(LineList.AirglowLine::wavelengthA)
        .contains(1168.67, 1215.67, 1302.1685, 1304.8576, 1306.0286)
        .doesNotContain(1168.0);
  }

  private static List<String[]> rows(String table) throws IOException {
    return Files.readAllLines(SharedData.path("data/lines/" + table)).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .toList();
  }

  @Test
  void orthoLevelsCarryTheNuclearSpinWeight() {
    List<LineList.Level> levels = LineCatalogue.standard().levels();
    assertThat(levels).extracting(LineList.Level::weight).startsWith(1, 9, 5, 21, 9, 33);
    assertThat(levels.get(1).energyK()).isCloseTo(170.5, within(0.05));
  }
}
