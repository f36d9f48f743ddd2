package org.h2arc.web.plot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.h2arc.store.grid.ProbabilityMap;

/** A map as a PNG image with one pixel per cell: rows run rightward and columns upward. */
final class HeatMap {
  private static final int SHADES = 64;
  private static final int[] DARKEST_RGB = {74, 112, 150};

  private HeatMap() {}

  /** Shades by the square root of the density, so that faint tails and second modes show. */
  static String dataUri(ProbabilityMap map) {
    int width = map.rows().count();
    int height = map.columns().count();
    double peak = Arrays.stream(map.toDoubles()).max().orElseThrow();
    byte[] pixels = new byte[width * height];
    for (int row = 0; row < width; row++) {
      for (int column = 0; column < height; column++) {
        long shade = Math.round((SHADES - 1) * Math.sqrt(map.at(row, column) / peak));
        pixels[(height - 1 - column) * width + row] = (byte) shade;
      }
    }
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette());
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png(image));
  }

  private static IndexColorModel palette() {
    byte[][] channels = new byte[3][SHADES];
    for (int channel = 0; channel < 3; channel++) {
      for (int shade = 0; shade < SHADES; shade++) {
        channels[channel][shade] =
            (byte) (255 - (255 - DARKEST_RGB[channel]) * shade / (SHADES - 1));
      }
    }
    return new IndexColorModel(8, SHADES, channels[0], channels[1], channels[2]);
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // ImageIO's default stream would buffer through a temporary file.
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
