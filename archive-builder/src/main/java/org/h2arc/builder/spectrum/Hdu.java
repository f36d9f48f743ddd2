package org.h2arc.builder.spectrum;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import nom.tam.fits.Data;
import nom.tam.fits.FitsFactory;
import nom.tam.fits.Header;
import nom.tam.fits.HeaderCard;
import nom.tam.util.ArrayFuncs;
import nom.tam.util.FitsInputStream;
import org.h2arc.builder.Limits;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;

/**
 * One header of a FITS file and the place of its data. Headers are read apart from the data, so
 * that what they promise is checked against the file's size before any memory is taken for it.
 */
final class Hdu {
  private static final int BLOCK_BYTES = FitsFactory.FITS_BLOCK_SIZE;
  private static final int CARD_BYTES = HeaderCard.FITS_HEADER_CARD_SIZE;
  private static final int MOST_CARDS = 50_000;

  /** Held, because the logging system would otherwise forget the level. Our errors say it all. */
  private static final Logger FITS_LOG = Logger.getLogger("nom.tam");

  private final String label;
  private final int index;
  private final Header header;
  private final Keywords keywords;
  private final byte[] file;
  private final int dataStart;

  static {
    FITS_LOG.setLevel(Level.OFF);
  }

  private Hdu(String label, int index, byte[] file, int start) {
    this.label = label;
    this.index = index;
    this.file = file;
    this.dataStart = headerEnd(file, start, label + ", HDU " + index);
    this.header =
        decoding(label + ", HDU " + index, () -> Header.readHeader(stream(file, start, dataStart)));
    this.keywords = keywords(header);
  }

  static List<Hdu> all(byte[] file, String label) {
    List<Hdu> hdus = new ArrayList<>();
    // Whatever follows the last HDU, as padding does, is not a header.
    for (long start = 0; start == 0 || startsExtension(file, start); ) {
      Limits.FITS_HDUS.check(hdus.size() + 1L, label);
      Hdu hdu = new Hdu(label, hdus.size(), file, (int) start);
      hdus.add(hdu);
      start = hdu.dataStart + inWholeBlocks(hdu.dataBytes());
    }
    return hdus;
  }

  int index() {
    return index;
  }

  /** In upper case; empty if it has none. */
  String name() {
    return keywords.word("EXTNAME");
  }

  /** Its own, without the primary header's. */
  Keywords keywords() {
    return keywords;
  }

  String place() {
    return label + ", HDU " + index + (name().isEmpty() ? "" : " (" + Excerpt.of(name()) + ")");
  }

  boolean isTable() {
    return keywords.word("XTENSION").endsWith("TABLE");
  }

  /** The lengths of its axes, fastest first; for a table, the bytes in a row and the rows. */
  List<Long> axes() {
    List<Long> axes = new ArrayList<>();
    for (int axis = 1; axis <= count("NAXIS", 0); axis++) {
      axes.add(count("NAXIS" + axis, -1));
    }
    return axes;
  }

  boolean isEmpty() {
    return axes().isEmpty() || axes().contains(0L);
  }

  /** The data's layout, with nothing read or allocated yet. */
  @SuppressWarnings("deprecation") // The supported reader allocates whatever a header promises.
  Data layout() {
    return decoding(() -> FitsFactory.dataFactory(header));
  }

  /** Fills a {@link #layout}. */
  <T extends Data> T fill(T data) {
    return decoding(
        () -> {
          data.read(stream(file, dataStart, dataStart + inWholeBlocks(dataBytes())));
          return data;
        });
  }

  /** Runs library code, which answers damage with many kinds of exception. */
  <T> T decoding(Callable<T> step) {
    return decoding(place(), step);
  }

  H2arcException damaged(String cause) {
    return damaged(place(), cause);
  }

  /** The physical values of a primitive array of any shape, with NaN for the null value. */
  static double[] physical(Object stored, double scale, double zero, Optional<Double> blank) {
    Object flat = ArrayFuncs.flatten(stored);
    boolean whole = !(flat instanceof float[] || flat instanceof double[]);
    double nullValue = whole ? blank.orElse(Double.NaN) : Double.NaN;
    double[] values = new double[Array.getLength(flat)];
    for (int i = 0; i < values.length; i++) {
      double raw = element(flat, i);
      values[i] = raw == nullValue ? Double.NaN : zero + scale * raw;
    }
    return values;
  }

  private static double element(Object flat, int index) {
    if (flat instanceof float[] floats) {
      return floats[index];
    }
    if (flat instanceof double[] doubles) {
      return doubles[index];
    }
    if (flat instanceof byte[] bytes) {
      return Byte.toUnsignedInt(bytes[index]);
    }
    Object element = Array.get(flat, index);
    if (element instanceof Number number) {
      return number.doubleValue();
    }
    return Boolean.TRUE.equals(element) ? 1 : 0;
  }

  private long dataBytes() {
    double elements = axes().isEmpty() ? 0 : 1;
    for (long length : axes()) {
      elements *= length;
    }
    double bits = Math.abs(keywords.number("BITPIX").orElseThrow(() -> damaged("no BITPIX")));
    double bytes = bits / 8 * count("GCOUNT", 1) * (count("PCOUNT", 0) + elements);
    if (!(bytes <= Math.max(0, file.length - dataStart))) {
      throw new H2arcException(
          place()
              + ": the header promises more data than the file holds, so it is cut short or"
              + " damaged. Download or copy it again.");
    }
    return (long) bytes;
  }

  private long count(String key, long otherwise) {
    double count = keywords.number(key).orElse((double) otherwise);
    if (count < 0 || count != Math.rint(count) || (key.equals("NAXIS") && count > 999)) {
      throw damaged("no valid " + key);
    }
    return (long) count;
  }

  private static int headerEnd(byte[] file, int start, String place) {
    for (int card = 0;
        card < MOST_CARDS && start + (card + 1) * CARD_BYTES <= file.length;
        card++) {
      if (holds(file, start + card * CARD_BYTES, "END     ")) {
        return start + (int) inWholeBlocks((card + 1L) * CARD_BYTES);
      }
    }
    throw damaged(place, "the header does not end");
  }

  private static boolean startsExtension(byte[] file, long start) {
    return start < file.length && holds(file, (int) start, "XTENSION");
  }

  /** True too if the file ends part of the way through the text. */
  private static boolean holds(byte[] file, int start, String text) {
    int length = Math.min(text.length(), file.length - start);
    return text.startsWith(new String(file, start, length, StandardCharsets.ISO_8859_1));
  }

  private static long inWholeBlocks(long bytes) {
    return (bytes + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
  }

  /** Pads with zeros: some programs leave out the padding of the last block. */
  private static FitsInputStream stream(byte[] file, int start, long end) {
    return new FitsInputStream(
        new ByteArrayInputStream(Arrays.copyOfRange(file, start, (int) end)));
  }

  private static Keywords keywords(Header header) {
    Map<String, String> values = new HashMap<>();
    List<String> comments = new ArrayList<>();
    for (var cards = header.iterator(); cards.hasNext(); ) {
      HeaderCard card = cards.next();
      if (card.isKeyValuePair() && card.getValue() != null) {
        values.put(card.getKey().toUpperCase(Locale.ROOT), card.getValue().strip());
      } else if ("COMMENT".equals(card.getKey()) && card.getComment() != null) {
        comments.add(card.getComment());
      }
    }
    return new Keywords(values, comments);
  }

  private static <T> T decoding(String place, Callable<T> step) {
    try {
      return step.call();
    } catch (H2arcException e) {
      throw e;
    } catch (Exception e) {
      H2arcException refusal = damaged(place, Excerpt.cause(e));
      refusal.addSuppressed(e);
      throw refusal;
    }
  }

  private static H2arcException damaged(String place, String cause) {
    return new H2arcException(
        place
            + ": the FITS file is damaged or cut short ("
            + cause
            + "). Download or copy it again.");
  }
}
