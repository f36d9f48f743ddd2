package org.h2arc.builder.lines;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.Archive;
import org.h2arc.store.Version;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.text.Numbers;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Lines that are added to the tables must not reach the paper's method on FUSE spectra. */
class FuseWidthsTest {
  @Test
  void theFirstPassOfAFuseSpectrumHasTheListThatRelease1Archived() {
    try (Archive archive = Archive.open(SharedData.path("released/demo-1.0.0.mv.db"))) {
      Version version = archive.version(1);
      LineList released = version.sightline(version.info().sightlines().get(0)).lines();
      assertThat(firstPassLines("BI173_FUSE_1034-1044.txt", "")).isEqualTo(released);
    }
  }

  @Test
  void thatOfAHubbleSpectrumHasEveryLine() {
    assertThat(firstPassLines("Q0107-0232_COS.txt", "redshift = 0.5572\nresolution = 17\n"))
        .isEqualTo(LineCatalogue.standard());
  }

  /** This segment holds added lines of J = 6 and 7, O I and HD. The values are release 1.0.0's. */
  @Test
  void theColumnsOfARealSpectrumAreThoseOfRelease1() {
    Built built = Built.recipe(recipe("NGC4151sic2a.fits", "grid.j_max = 7\n"), Map.of());
    assertThat(List.of("logN_J3", "logN_J5", "logN_J6", "logN_J7"))
        .map(name -> Numbers.significant(built.result(Model.INCREASING, name).value().p95(), 7))
        .containsExactly("15.17964", "14.11828", "13.47201", "13.50388");
    assertThat(built.component().widths()).extracting(LineWidth::line).doesNotContain("W1-0 Q(6)");
  }

  private static LineList firstPassLines(String file, String keys) {
    return new FirstPass(
            Spectra.read(Built.read(recipe(file, keys), Map.of())).observation(),
            LineCatalogue.standard())
        .lines();
  }

  private static String recipe(String file, String keys) {
    return "name = 's'\nspectra = ['%s']\n%s[[component]]\nname = 'A'\nvelocity = -2\n"
        .formatted(SharedData.path("data/spectra/" + file), keys);
  }
}
