package org.h2arc.builder.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.h2arc.builder.lines.LineCatalogue;

/** The stand-in for Sk-70 32: three clouds like those of Tchernyshyov (2022), but invented. */
public final class ExampleSightline {
  /** The Milky Way, the high-velocity cloud and the LMC. */
  public static final Simulation TRUTH =
      Simulation.of(
          1,
          List.of(
              TrueCloud.h2(0, new double[] {15.4, 15.9, 14.9, 14.6}, new double[] {4, 4, 4, 4})
                  .withAtoms(20.3, 1, 10),
              TrueCloud.h2(
                      140,
                      new double[] {17.2, 17.2, 14.6, 14.1, 12.5},
                      new double[] {1, 1.3, 1.8, 2.3, 3})
                  .withAtoms(19, 0.3, 10),
              TrueCloud.h2(180, new double[] {14.6, 15.1, 14.5, 14.4}, new double[] {4, 4, 4, 4})
                  .withAtoms(20.3, 0.5, 7)));

  private ExampleSightline() {}

  /** Writes the spectrum and the 21 cm profile into the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    // The file is an input of released archives, so lines added since must not change it.
    Files.write(
        folder.resolve("simulated-spectrum.fit"), Simulator.fits(TRUTH, LineCatalogue.core()));
    Files.writeString(folder.resolve("simulated-21cm.txt"), HydrogenEmission.text(TRUTH));
  }
}
