package org.h2arc.builder.profile.spread;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.h2arc.builder.profile.model.Kernel;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CosModeTest {
  @ParameterizedTest
  @EnumSource(CosMode.class)
  void enclosesTheLightOfStscisTableAtEveryWavelength(CosMode mode) throws IOException {
    String name = "fuv_" + mode.name().replace("LP", "lp") + ".txt";
    WavelengthTable table =
        WavelengthTable.read(Files.readString(SharedData.path("data/hubble/lsf/" + name)), name)
            .orElseThrow();

    for (double wavelengthA : table.wavelengthsA()) {
      Kernel published = table.curveAt(wavelengthA).kernel(1, "", false);
      Kernel builtIn = mode.curveAt(wavelengthA).kernel(1, "", false);
      for (int pixels = 2; pixels < 60; pixels += 2) {
        assertEquals(
            enclosed(published, pixels),
            enclosed(builtIn, pixels),
            0.03,
            wavelengthA + " A, " + pixels + " pixels");
      }
    }
  }

  /** About the median, since a shift of the whole function is only an offset in velocity. */
  private static double enclosed(Kernel kernel, double pixels) {
    double median = -1;
    while (kernel.shape().fractionWithin(median - 50, 50) < 0.5) {
      median += 0.005;
    }
    return kernel.shape().fractionWithin(median, pixels / kernel.fwhmKms());
  }
}
