package org.h2arc.artifacts.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** A sheet as a one-page vector PDF, with its text searchable and its fonts embedded. */
public final class Pdf {

  private static final int TAG_LENGTH = 6;

  private Pdf() {}

  public static byte[] of(Sheet sheet, String title) throws IOException {
    PanelPainter.needNoDisplay();
    PDRectangle size =
        new PDRectangle((float) sheet.bounds().width(), (float) sheet.bounds().height());
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(size);
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      PanelPainter.paint(sheet, graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
        writeText(sheet, document, content);
      }
      document.getDocumentInformation().setTitle(title + " (" + sheet.stamp().names() + ")");
      document.getDocumentInformation().setSubject(sheet.stamp().sentence());
      // PDFBox hashes this with the title and subject into the file's id; its default is the time.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would need PDF 1.6, which pdfLaTeX warns of.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private static void writeText(Sheet sheet, PDDocument document, PDPageContentStream content)
      throws IOException {
    PDFont roman = embed(sheet, Typeface.ROMAN, document);
    PDFont italic = embed(sheet, Typeface.ITALIC, document);
    content.beginText();
    for (Label label : sheet.labels()) {
      content.setNonStrokingColor(Color.decode(label.colour()));
      for (Lettering.Run run : label.lettering().runs()) {
        AffineTransform place = new AffineTransform(1, 0, 0, -1, 0, sheet.bounds().height());
        place.concatenate(label.transform());
        place.translate(run.x(), run.y());
        place.scale(1, -1);
        content.setFont(run.face().equals(Typeface.ITALIC) ? italic : roman, (float) run.sizePt());
        content.setTextMatrix(new Matrix(place));
        content.showText(run.text());
      }
    }
    content.endText();
  }

  /**
   * Embeds a subset made beforehand, since PDFBox would read the shared font without its lock. The
   * name starts with a tag of six capitals, without which tools merge different figures' subsets.
   */
  private static PDFont embed(Sheet sheet, Typeface face, PDDocument document) throws IOException {
    byte[] subset = face.subset(sheet.characters(face));
    PDType0Font font = PDType0Font.load(document, new ByteArrayInputStream(subset), false);
    StringBuilder tag = new StringBuilder();
    long hash = Integer.toUnsignedLong(Arrays.hashCode(subset));
    for (; tag.length() < TAG_LENGTH; hash /= 26) {
      tag.append((char) ('A' + hash % 26));
    }
    String name = tag + "+" + font.getName();
    font.getCOSObject().setName(COSName.BASE_FONT, name);
    font.getDescendantFont().getCOSObject().setName(COSName.BASE_FONT, name);
    font.getFontDescriptor().setFontName(name);
    return font;
  }
}
