package org.h2arc.store;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.store.grid.Blob;
import org.jooq.Table;

/**
 * The SHA-256 of rows in the canonical form that docs/archive-format.md specifies. Only SQL names
 * enter it, and neither NULLs nor empty tables do, so a migration that adds tables or nullable
 * columns leaves every earlier hash valid.
 */
final class RowHash {
  private final MessageDigest digest = newDigest();
  private final ByteBuffer scratch = ByteBuffer.allocate(1 + Long.BYTES);

  private RowHash() {}

  static String of(Rows rows) {
    RowHash hash = new RowHash();
    rows.part().tables().stream()
        .sorted(Comparator.comparing(Table::getName))
        .forEach(table -> hash.putTable(table, rows.list(table), rows.part().hasOwner() ? 1 : 0));
    return HexFormat.of().formatHex(hash.digest.digest());
  }

  /** The SHA-256 of lines of text, each ended by a line feed. */
  static String ofLines(Stream<String> lines) {
    String text = lines.map(line -> line + "\n").collect(Collectors.joining());
    return Blob.sha256(text.getBytes(StandardCharsets.UTF_8));
  }

  private void putTable(Table<?> table, List<Row> rows, int firstColumn) {
    byte[] tableName = utf8(table.getName());
    byte[][] names = table.fieldStream().map(field -> utf8(field.getName())).toArray(byte[][]::new);
    for (Row row : rows) {
      put('R', tableName);
      for (int column = firstColumn; column < names.length; column++) {
        Object cell = row.cell(column);
        if (cell != null) {
          put('C', names[column]);
          putValue(cell);
        }
      }
    }
  }

  private void putValue(Object value) {
    if (value instanceof Double number) {
      put('D', Double.doubleToLongBits(number));
    } else if (value instanceof Integer number) {
      put('I', number);
    } else if (value instanceof Boolean flag) {
      put('I', flag ? 1 : 0);
    } else if (value instanceof OffsetDateTime time) {
      put('I', time.toEpochSecond());
    } else {
      put('S', utf8((String) value));
    }
  }

  private void put(char tag, byte[] bytes) {
    put(tag, bytes.length);
    digest.update(bytes);
  }

  private void put(char tag, long value) {
    digest.update(scratch.clear().put((byte) tag).putLong(value).array());
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }
}
