package org.h2arc.artifacts.plot;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * A bundled font, read in pure Java. Java 2D's own text needs the system's font configuration and
 * native libraries, and its metrics vary with them. FontBox reads lazily, hence the locks.
 */
final class Typeface {

  static final Typeface ROMAN = new Typeface("DejaVuSans.ttf");
  static final Typeface ITALIC = new Typeface("DejaVuSans-Oblique.ttf");

  private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
  private static final char MISSING = '□';

  /** No kerning or ligatures, so that a browser sets the text just as it was measured here. */
  private static final List<String> SUBSET_TABLES =
      List.of(
          "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "cmap", "name",
          "OS/2", "post");

  private final TrueTypeFont font;
  private final CmapLookup glyphIds;
  private final double unitsPerEm;

  private Typeface(String file) {
    try (InputStream in = Typeface.class.getResourceAsStream(FOLDER + file)) {
      font =
          new TTFParser()
              .parse(new RandomAccessReadBuffer(Objects.requireNonNull(in, file).readAllBytes()));
      font.setEnableGsub(false);
      glyphIds = font.getUnicodeCmapLookup();
      unitsPerEm = font.getUnitsPerEm();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with a box for each character that the font lacks or a subset cannot hold. */
  synchronized String printable(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                out.append(
                    Character.isBmpCodePoint(c) && glyphIds.getGlyphId(c) > 0
                        ? (char) c
                        : MISSING));
    return out.toString();
  }

  synchronized double widthEm(String printable) {
    try {
      int units = 0;
      for (int i = 0; i < printable.length(); i++) {
        units += font.getAdvanceWidth(glyphIds.getGlyphId(printable.charAt(i)));
      }
      return units / unitsPerEm;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In ems from the start of the baseline, with y downward. */
  synchronized Shape outline(char printable) throws IOException {
    GlyphData glyph = font.getGlyph().getGlyph(glyphIds.getGlyphId(printable));
    return AffineTransform.getScaleInstance(1 / unitsPerEm, -1 / unitsPerEm)
        .createTransformedShape(glyph.getPath());
  }

  /** A TrueType file with these characters alone. */
  synchronized byte[] subset(String printable) throws IOException {
    TTFSubsetter subsetter = new TTFSubsetter(font, SUBSET_TABLES);
    // A font with no character at all is invalid.
    (printable + " ").chars().forEach(subsetter::add);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    subsetter.writeToStream(out);
    return out.toByteArray();
  }
}
