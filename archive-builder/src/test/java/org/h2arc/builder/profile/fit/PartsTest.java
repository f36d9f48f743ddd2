package org.h2arc.builder.profile.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.h2arc.builder.profile.MockParts;
import org.h2arc.builder.profile.MockSpectra;
import org.h2arc.builder.profile.model.Absorber.Key;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.recipe.PartSettings;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
  private static final String CLOUD = "[grid]\nj_max = 1\n" + MockSpectra.component("A", 100);
  private static final TrueCloud MAIN = MockSpectra.cloud(100, 4, 14.6, 15);
  private static final TrueCloud SIDE = MockSpectra.cloud(118, 8, 14.1, 14.5);
  private static final Segment DATA =
      MockSpectra.behind(
          MockSpectra.star("S1", Axis.spanning(1045, 1082, 0.026), 80, 1), MAIN, SIDE);

  private static int find(Parameters fit, int part, int level) {
    return fit.problem().layout().find(new Key(0, part, "H2", level)).orElseThrow();
  }

  @Test
  void theBestFitKeepsWhatIsHeldAndTiedAndFindsTheRest() {
    String parts =
        """
        [[component.part]]
        b = "held 4"
        [[component.part]]
        velocity = "tied 1 + 18"
        b = "tied 1 * 2"
        log_n = ["free", "tied 1 - 0.5"]
        """;
    Parameters best = JointFit.of(MockSpectra.problem(CLOUD + parts, DATA)).parameters();

    assertEquals(4, best.bKms(1), 1e-9);
    assertEquals(8, best.bKms(find(best, 1, 1)), 1e-9);
    assertEquals(18, best.velocityKms(find(best, 1, 1)) - best.cloudVelocityKms(0), 1e-9);
    assertEquals(-0.5, best.logN(find(best, 1, 1)) - best.logN(1), 1e-9);
    assertEquals(100, best.cloudVelocityKms(0), 1);
    assertEquals(15, best.logN(1), 0.06);
    assertEquals(14.1, best.logN(find(best, 1, 0)), 0.1);
  }

  @Test
  void aFitTakesOtherPartsAndSettlesAgain() {
    JointFit single = JointFit.of(MockSpectra.problem(CLOUD + "b = [1, 7]", DATA));
    PartSettings side = MockParts.held(118, new double[] {8, 8}, new double[] {14.1, 14.5});
    PartSettings main = MockParts.free(102, new double[] {5, 5}, new double[] {14.4, 14.8});
    JointFit both = single.refitted(single.problem().withParts(0, "H2", List.of(main, side)));
    Parameters best = both.parameters();

    assertEquals(7, single.parameters().bKms(1), 1e-9, "one part would be broader than its range");
    assertEquals(14.5, best.logN(find(best, 1, 1)));
    assertEquals(15, best.logN(1), 0.12);
    assertEquals(100, best.cloudVelocityKms(0), 1);
    assertTrue(masksTheStrongestBand(single));
    assertFalse(masksTheStrongestBand(both));
  }

  /** Elsewhere in 1,400 pixels, noise alone may earn a mask. */
  private static boolean masksTheStrongestBand(JointFit fit) {
    return fit.model().part(0).weighting().masks().stream()
        .anyMatch(mask -> mask.kind() == Mask.Kind.UNEXPLAINED);
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "structure = \"many\" | \"auto\" or \"single\"",
        "b = 3 | this is a range",
        "b = [0, 3] | out of range",
        "structure = \"auto\";[[component.part]] | lists its parts",
        "[[component.part]];velocity = \"tied 1\" | leads back",
        "[[component.part]];b = \"tied 2\" | there is no part 2",
        "[[component.part]];[[component.part]];b = \"tied 1 + 2\" | tied 1 * 2",
        "[[component.part]];velocity = -12 | not an offset",
        "[[component.part]];log_n = 15 | a list from J = 0",
        "b = [1, 5];[[component.part]];b = \"held 6\" | own range"
      })
  void refusesAMistakeWithItsLine(String lines, String cause) {
    assertThat(
            assertThrows(
                H2arcException.class, () -> MockSpectra.recipe(CLOUD + lines.replace(';', '\n'))))
        .hasMessageContainingAll("mock.toml, line", cause);
  }
}
