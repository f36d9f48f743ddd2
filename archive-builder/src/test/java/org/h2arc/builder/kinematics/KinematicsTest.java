package org.h2arc.builder.kinematics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.KinematicsSettings.Rotation;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Kinematics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KinematicsTest {
  private static final Rotation ROTATION = new Rotation(8.2, 220, 15, 4);
  private static final String SIGHTLINE = "name = 'star'\nra = 75.042543\ndec = -70.185952\n";
  private static final String CLOUD =
      "[[component]]\nname = 'cloud'\ncolumns = [17]\nvelocity = 140\n[component.kinematics]\n";

  /** The line-of-sight velocities are astropy's, from its Galactocentric frame. */
  @ParameterizedTest
  @CsvSource({
    "281.536, -34.734, 9.3, 50, 140, -60, 143.7574",
    "35, 20, 4, -30, 200, 80, 82.8808",
    "150, -60, 12, 10, 90, -150, 93.1151"
  })
  void recoversAKnownMotion(
      double l, double b, double kpc, double radial, double rotation, double vertical, double lsr) {
    LineOfSight sight = new LineOfSight(l, b, lsr, ROTATION);
    assertThat(sight.rotationKms(kpc, radial, vertical)).isCloseTo(rotation, within(0.01));
    assertThat(sight.verticalKms(kpc, radial, rotation)).isCloseTo(vertical, within(0.01));
  }

  @Test
  void aMotionAcrossTheSightlineHasNoSolution() {
    assertThat(new LineOfSight(90, 0, 50, ROTATION).verticalKms(3, 0, 200)).isNaN();
    assertThat(new LineOfSight(180, 30, 50, ROTATION).rotationKms(3, 0, 0)).isNaN();
  }

  @Test
  void aLagCurveLiesOnItsOwnContourOfRotation() {
    Kinematics kinematics = kinematics("frame = 'lsr'\n");
    Kinematics.Panel panel = kinematics.panels().get(2);
    int row = 60;
    double position =
        kinematics.verticalKms().position(panel.lagCurves().get(1).verticalKms().toDoubles()[row]);
    double[] map = panel.rotationKms().toDoubles();
    int cell = row * kinematics.verticalKms().count() + (int) position;
    assertThat(map[cell] + (position % 1) * (map[cell + 1] - map[cell]))
        .isCloseTo(220 - 15 * 0.56977 * kinematics.distanceKpc().at(row), within(0.01));
  }

  /** The Sun moves away from the LMC, by about 15 km/s. */
  @Test
  void convertsAHeliocentricVelocity() {
    assertThat(kinematics("").lsrVelocityKms()).isCloseTo(125.5, within(1.0));
  }

  @Test
  void writingOutTheDefaultRadialVelocitiesChangesNoSetting() {
    String recipe = SIGHTLINE + CLOUD;
    assertThat(
            Built.read(recipe + "radial_velocities = [-50, 0, 50]", Map.of()).inputs().settings())
        .isEqualTo(Built.read(recipe, Map.of()).inputs().settings());
  }

  @Test
  void saysWhatItLacks() {
    assertThatThrownBy(() -> Built.recipe("name = 'star'\n" + CLOUD, Map.of()))
        .hasMessageContainingAll("star.toml, line 6", "ra and dec");
    assertThatThrownBy(
            () -> Built.recipe(SIGHTLINE + CLOUD.replace("velocity = 140", ""), Map.of()))
        .hasMessageContaining("no velocity");
    assertThatThrownBy(() -> kinematics("redshift = 0.5\n")).hasMessageContaining("Milky Way");
  }

  /** From scipy.stats.beta, but for the ends that are fixed at 0 and 1. */
  @ParameterizedTest
  @CsvSource({
    "2, 67, 0.01546931, 0.05811646",
    "30, 60, 0.43633561, 0.56366439",
    "0, 10, 0, 0.09176881",
    "10, 10, 0.90823119, 1"
  })
  void coveringFractionHasTheJeffreysInterval(int found, int searched, double min, double max) {
    Interval interval = CoveringFraction.of(found, searched).interval();
    assertThat(interval.min()).isCloseTo(min, within(1e-7));
    assertThat(interval.max()).isCloseTo(max, within(1e-7));
  }

  private static Kinematics kinematics(String keys) {
    return Built.recipe(SIGHTLINE + keys + CLOUD, Map.of()).component().kinematics();
  }
}
