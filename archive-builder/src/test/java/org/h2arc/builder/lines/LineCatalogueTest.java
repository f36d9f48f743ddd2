package org.h2arc.builder.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

class LineCatalogueTest {
  @Test
  void everyLineHasItsLaboratoryValues() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("data/lines/h2_lines.csv"));
    assertThat(LineCatalogue.standard().h2()).hasSize(rows.size() - 1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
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
  void orthoLevelsCarryTheNuclearSpinWeight() {
    List<LineList.Level> levels = LineCatalogue.standard().levels();
    assertThat(levels).extracting(LineList.Level::weight).startsWith(1, 9, 5, 21, 9, 33);
    assertThat(levels.get(1).energyK()).isCloseTo(170.5, within(0.05));
  }
}
