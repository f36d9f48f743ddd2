package org.h2arc.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.h2arc.store.StoredTables.StoredBlob;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/**
 * The table of blobs. A rebuild redraws the joint draws from the same random numbers, so they come
 * out nearly but not exactly as before. They would be half of a new version, and are therefore
 * stored as differences from a base: the earlier draws, which have no base of their own.
 */
final class BlobStore {
  private static final int DRAW_BYTES = NumericArray.Type.INT16.bytes();

  private final Database database;

  BlobStore(Database database) {
    this.database = database;
  }

  /** The decoded bytes, not yet checked against their hash. */
  static byte[] read(StoredTables database, String sha256, int size) {
    StoredBlob stored = database.selectBlob(sha256);
    byte[] bytes = stored.coded().decode(size);
    return stored.base() == null
        ? bytes
        : add(bytes, 1, database.selectBlob(stored.base()).coded().decode(size));
  }

  /**
   * Stores the blobs of these rows that are not there yet.
   *
   * @param earlier the arrays of the same sightline in the last version that had it
   */
  void write(Rows rows, List<NumericArray> earlier) {
    Set<String> stored =
        database.storedBlobs(rows.attachedBlobs().stream().map(Blob::sha256).toList());
    List<NumericArray> arrays = rows.arrays().toList();
    Map<Blob, Integer> wordBytes = new HashMap<>();
    arrays.forEach(array -> wordBytes.put(array.content(), array.type().bytes()));
    Map<Blob, Blob> similar = pairDraws(draws(arrays), draws(earlier));
    rows.attachedBlobs().stream()
        .filter(blob -> !stored.contains(blob.sha256()))
        .toList()
        .parallelStream()
        .forEach(
            blob ->
                database.insertBlob(
                    blob.sha256(), code(blob, wordBytes.getOrDefault(blob, 1), similar.get(blob))));
  }

  private StoredBlob code(Blob blob, int wordBytes, @Nullable Blob similar) {
    byte[] bytes = blob.bytes();
    CodedBlob alone = CodedBlob.encode(bytes, wordBytes);
    if (similar != null) {
      String base =
          Objects.requireNonNullElse(
              database.selectBlob(similar.sha256()).base(), similar.sha256());
      CodedBlob change =
          CodedBlob.encode(add(bytes, -1, read(database, base, bytes.length)), DRAW_BYTES);
      if (change.coded().length < alone.coded().length) {
        return new StoredBlob(change, base);
      }
    }
    return new StoredBlob(alone, null);
  }

  private static List<Blob> draws(List<NumericArray> arrays) {
    return arrays.stream()
        .filter(array -> array.type() == NumericArray.Type.INT16)
        .map(NumericArray::content)
        .toList();
  }

  /** By position; a wrong partner only fails to save space. */
  private static Map<Blob, Blob> pairDraws(List<Blob> now, List<Blob> earlier) {
    Map<Blob, Blob> pairs = new HashMap<>();
    for (int i = 0; i < Math.min(now.size(), earlier.size()); i++) {
      if (now.get(i).size() == earlier.get(i).size()) {
        pairs.put(now.get(i), earlier.get(i));
      }
    }
    return pairs;
  }

  /** Adds or subtracts in place, as 16-bit words that wrap round. */
  private static byte[] add(byte[] bytes, int sign, byte[] other) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer otherWords = ByteBuffer.wrap(other).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at < bytes.length; at += DRAW_BYTES) {
      words.putShort(at, (short) (words.getShort(at) + sign * otherWords.getShort(at)));
    }
    return bytes;
  }
}
