package org.h2arc.builder.table;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;

/** The one place where bytes become text. */
public final class TextFiles {
  /** Stands for bytes in an unknown encoding: harmless in a comment, and refused in a value. */
  public static final char UNREADABLE = '\uFFFD';

  public static final String UNREADABLE_ADVICE =
      "The text is in an unknown encoding: save the file as UTF-8.";

  private static final Pattern HIGH_BYTES = Pattern.compile("[\\x80-\\xFF]+");
  private static final Pattern SIMULATED =
      Pattern.compile("(?i)(?<!\\bnot |\\bnon-)\\bsimulated\\b(?!\\s*[=:]\\s*(f|no|0))");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = '\u001A';
  private static final int SNIFFED_BYTES = 400;

  private TextFiles() {}

  /**
   * The text of a plain or gzipped file, with {@code \n} ending its lines. UTF-8, UTF-16 and UTF-32
   * are told apart by the bytes; other bytes are taken as Windows-1252 where they look Western.
   */
  public static String decode(InputFile file) {
    return decode(FileBytes.unpacked(file), label(file));
  }

  /** Names a file in an error, with its folder where the recipe spells one out. */
  public static String label(InputFile file) {
    String pattern = file.pattern();
    String folder =
        pattern.substring(0, Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf('\\')) + 1);
    return (folder + file.name()).replaceAll("\\p{Cntrl}", "?");
  }

  /** Whether a name or a comment calls its data simulated, and does not deny it. */
  public static boolean saysSimulated(String text) {
    return SIMULATED.matcher(text).find();
  }

  static String decode(byte[] bytes, String label) {
    if (FileBytes.isFits(bytes)) {
      throw new H2arcException(
          label
              + ": this is a FITS file, but a text file belongs here. If it is a spectrum, name it in a recipe's spectra; h2arc init writes one.");
    }
    String text =
        wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    int end = text.length();
    while (end > start && text.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new H2arcException(
          label
              + ", line "
              + text.substring(0, zero + 1).lines().count()
              + ": a zero byte, so the file is damaged or is binary of an unknown kind. Save it as plain text.");
    }
    return text.substring(start, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static String narrow(byte[] bytes) {
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (utf8.indexOf(UNREADABLE) < 0) {
      return utf8;
    }
    String latin1 = new String(bytes, StandardCharsets.ISO_8859_1);
    return HIGH_BYTES.matcher(latin1).replaceAll(run -> legacy(run.group()));
  }

  /**
   * One run of bytes above ASCII. Western text has them singly or in pairs; longer runs are from
   * one of many code pages for other scripts, and a guess would garble a name without a word.
   */
  private static String legacy(String run) {
    byte[] bytes = run.getBytes(StandardCharsets.ISO_8859_1);
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (utf8.indexOf(UNREADABLE) < 0) {
      return utf8;
    }
    boolean western = bytes.length <= 2 && run.chars().noneMatch(c -> c >= 0x81 && c <= 0x83);
    return western
        ? new String(bytes, Charset.forName("windows-1252"))
        : String.valueOf(UNREADABLE).repeat(bytes.length);
  }

  /**
   * A wide encoding, told by the byte-order mark, or else by where the zero bytes of mostly ASCII
   * text fall.
   */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    int units = Math.min(bytes.length, SNIFFED_BYTES) / 4;
    int[] zeros = new int[4];
    for (int i = 0; i < 4 * units; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    int pattern = 0;
    for (int count : zeros) {
      pattern = pattern << 1 | (2 * count > units ? 1 : 0);
    }
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (pattern == 0b0111 || pattern == 0b1110) {
      return Optional.of(Charset.forName(pattern == 0b0111 ? "UTF-32LE" : "UTF-32BE"));
    }
    if (mark == 0xFFFE || pattern == 0b0101) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return mark == 0xFEFF || pattern == 0b1010
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }
}
