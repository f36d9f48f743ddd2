package org.h2arc.builder.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.h2arc.builder.Limits;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;

/**
 * A file's content, unpacked if it is gzipped. What a file is goes by its bytes, never its name.
 */
public final class FileBytes {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Files that people mistake for text or FITS, by their first bytes in Latin-1. */
  private enum Foreign {
    ZIP("PK\3\4", "a zip file or a spreadsheet. Unpack it, or save the sheet as CSV"),
    EXCEL("\320\317\21\340", "an Excel workbook. Save the sheet as CSV"),
    BZIP2("BZh91AY", "packed with bzip2. Unpack it; only gzip is read"),
    XZ("\375" + "7zXZ", "packed with xz. Unpack it; only gzip is read"),
    COMPRESS("\37\235", "packed with compress. Unpack it; only gzip is read"),
    HDF5("\211HDF", "an HDF5 file. Save the columns as FITS or text"),
    NUMPY("\223NUMPY", "a NumPy array. Save the columns as FITS or text"),
    PDF("%PDF-", "a PDF file. Save the data as text"),
    RTF("{\\rtf", "rich text. Save it as plain text"),
    ARCHIVE("H:2,", "an archive, not an input. `h2arc extract` recovers the inputs from it"),
    GIT_LFS("version https://git-lfs", "a Git LFS pointer. Fetch the file with `git lfs pull`");

    private final String signature;
    private final String description;

    Foreign(String signature, String description) {
      this.signature = signature;
      this.description = description;
    }
  }

  private FileBytes() {}

  /** The content, refused if it is empty, too large unpacked, or of a kind that is never read. */
  public static byte[] unpacked(InputFile file) {
    String label = TextFiles.label(file);
    byte[] bytes = file.content().bytes();
    if (startsWith(bytes, "\37\213")) {
      bytes = gunzip(bytes, label);
    }
    if (bytes.length == 0) {
      throw new H2arcException(label + ": the file is empty. Save or download it again.");
    }
    for (Foreign kind : Foreign.values()) {
      if (startsWith(bytes, kind.signature)) {
        throw new H2arcException(label + ": this is " + kind.description + ".");
      }
    }
    return bytes;
  }

  public static boolean isFits(byte[] bytes) {
    return startsWith(bytes, "SIMPLE  =");
  }

  private static boolean startsWith(byte[] bytes, String signature) {
    byte[] start = signature.getBytes(StandardCharsets.ISO_8859_1);
    return Arrays.equals(start, Arrays.copyOf(bytes, Math.min(bytes.length, start.length)));
  }

  /** Measures first and keeps nothing, so that a file past the limit costs no memory. */
  private static byte[] gunzip(byte[] packed, String label) {
    try (InputStream measured = open(packed);
        InputStream kept = open(packed)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      int size = 0;
      for (int read = 0; read >= 0; read = measured.read(buffer)) {
        size += read;
        Limits.UNPACKED_BYTES.check(size, label);
      }
      byte[] bytes = new byte[size];
      kept.readNBytes(bytes, 0, size);
      return bytes;
    } catch (IOException e) {
      throw new H2arcException(
          label + ": the gzip data is damaged or cut short. Download or copy the file again.", e);
    }
  }

  private static InputStream open(byte[] packed) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed), BUFFER_BYTES);
  }
}
