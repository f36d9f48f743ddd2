package org.h2arc.artifacts.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A sheet as a PNG at the resolution that journals ask for. */
public final class Png {

  private static final double DOTS_PER_INCH = 300;
  private static final double DOTS_PER_POINT = DOTS_PER_INCH / 72;
  private static final double METRES_PER_INCH = 0.0254;
  private static final String METADATA_FORMAT = "javax_imageio_png_1.0";

  private Png() {}

  public static byte[] of(Sheet sheet) throws IOException {
    BufferedImage image = draw(sheet);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      metadata.mergeTree(METADATA_FORMAT, metadata(sheet));
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static BufferedImage draw(Sheet sheet) throws IOException {
    PanelPainter.needNoDisplay();
    BufferedImage image =
        new BufferedImage(
            (int) (sheet.bounds().width() * DOTS_PER_POINT),
            (int) (sheet.bounds().height() * DOTS_PER_POINT),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();

    graphics.scale(DOTS_PER_POINT, DOTS_PER_POINT);
    PanelPainter.paint(sheet, graphics);
    for (Label label : sheet.labels()) {
      graphics.setPaint(Color.decode(label.colour()));
      for (Lettering.Run run : label.lettering().runs()) {
        AffineTransform pen = label.transform();
        pen.translate(run.x(), run.y());
        pen.scale(run.sizePt(), run.sizePt());
        for (int i = 0; i < run.text().length(); i++) {
          graphics.fill(pen.createTransformedShape(run.face().outline(run.text().charAt(i))));
          pen.translate(run.face().widthEm(run.text().substring(i, i + 1)), 0);
        }
      }
    }
    graphics.dispose();
    return image;
  }

  private static IIOMetadataNode metadata(Sheet sheet) {
    String dotsPerMetre = String.valueOf(Math.round(DOTS_PER_INCH / METRES_PER_INCH));
    IIOMetadataNode size = new IIOMetadataNode("pHYs");
    size.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
    size.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
    size.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode source = new IIOMetadataNode("tEXtEntry");
    source.setAttribute("keyword", "Source");
    source.setAttribute("value", sheet.stamp().sentence());
    IIOMetadataNode root = new IIOMetadataNode(METADATA_FORMAT);
    root.appendChild(size);
    root.appendChild(new IIOMetadataNode("tEXt")).appendChild(source);
    return root;
  }
}
