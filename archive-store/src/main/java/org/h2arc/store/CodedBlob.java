package org.h2arc.store;

import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * A blob as stored: its little-endian words differenced, folded so that small negative numbers
 * become small positive ones, split into one plane per byte, and deflated. Neighbours in a smooth
 * array have nearly the same bit pattern, so the upper planes all but vanish.
 *
 * @param wordBytes 2, 4 or 8; or 1 for bytes that are only deflated
 * @param differences from 0 to {@link #MAX_DIFFERENCES}
 */
record CodedBlob(int wordBytes, int differences, byte[] coded) {
  /** The most that one blob may hold, and so inflate to. */
  static final int MAX_BYTES = 256 << 20;

  private static final int MAX_DIFFERENCES = 3;

  /** About how many words are looked at to choose the order of differences. */
  private static final int SAMPLE = 2000;

  /** Deflate cannot shrink anything by more. */
  private static final int MAX_DEFLATE_RATIO = 1032;

  static CodedBlob encode(byte[] bytes, int wordBytes) {
    if (wordBytes == 1) {
      return new CodedBlob(1, 0, deflate(bytes));
    }
    long[] words = new long[bytes.length / wordBytes];
    for (int i = 0, at = 0; i < words.length; i++) {
      for (int plane = 0; plane < wordBytes; plane++) {
        words[i] |= (bytes[at++] & 0xFFL) << (8 * plane);
      }
    }
    int differences = bestDifferences(words, wordBytes);
    for (int pass = 0; pass < differences; pass++) {
      for (int i = words.length - 1; i > 0; i--) {
        words[i] -= words[i - 1];
      }
    }
    byte[] planes = new byte[bytes.length];
    for (int i = 0; i < words.length; i++) {
      long word = fold(words[i], wordBytes);
      for (int plane = 0; plane < wordBytes; plane++) {
        planes[plane * words.length + i] = (byte) (word >>> (8 * plane));
      }
    }
    return new CodedBlob(wordBytes, differences, deflate(planes));
  }

  /**
   * The original bytes, of which there must be {@code size}; no more than that is ever inflated.
   *
   * @throws IllegalArgumentException if this is not the coding of so many bytes
   */
  byte[] decode(int size) {
    if (Integer.bitCount(wordBytes) != 1
        || wordBytes < 1
        || wordBytes > Long.BYTES
        || size % wordBytes != 0
        || differences < 0
        || differences > (wordBytes == 1 ? 0 : MAX_DIFFERENCES)) {
      throw new IllegalArgumentException("no such coding");
    }
    byte[] planes = inflate(size);
    if (wordBytes == 1) {
      return planes;
    }
    byte[] bytes = new byte[size];
    int count = size / wordBytes;
    long[] sums = new long[differences];
    for (int i = 0, at = 0; i < count; i++) {
      long word = 0;
      for (int plane = 0; plane < wordBytes; plane++) {
        word |= (planes[plane * count + i] & 0xFFL) << (8 * plane);
      }
      word = (word >>> 1) ^ -(word & 1);
      for (int pass = 0; pass < differences; pass++) {
        sums[pass] += word;
        word = sums[pass];
      }
      for (int plane = 0; plane < wordBytes; plane++) {
        bytes[at++] = (byte) (word >>> (8 * plane));
      }
    }
    return bytes;
  }

  /** 0, -1, 1, -2 ... become 0, 1, 2, 3 ..., for a word taken as signed. */
  private static long fold(long word, int wordBytes) {
    int unused = Long.SIZE - 8 * wordBytes;
    long signed = word << unused >> unused;
    return (signed << 1) ^ (signed >> 63);
  }

  /** The order that leaves the fewest significant bits in a sample of the words. */
  private static int bestDifferences(long[] words, int wordBytes) {
    long[] bits = new long[MAX_DIFFERENCES + 1];
    long[] window = new long[MAX_DIFFERENCES + 1];
    int stride = 1 | (words.length / SAMPLE);
    long[] sample =
        IntStream.iterate(0, i -> i < words.length, i -> i + stride)
            .mapToLong(i -> words[i])
            .sorted()
            .toArray();
    for (int i = MAX_DIFFERENCES; i < words.length; i += stride) {
      System.arraycopy(words, i - MAX_DIFFERENCES, window, 0, window.length);
      // What all the words have in common costs nothing, so measure them from their median.
      bits[0] += significantBits(fold(words[i] - sample[sample.length / 2], wordBytes));
      for (int order = 1; order <= MAX_DIFFERENCES; order++) {
        for (int k = MAX_DIFFERENCES; k >= order; k--) {
          window[k] -= window[k - 1];
        }
        bits[order] += significantBits(fold(window[MAX_DIFFERENCES], wordBytes));
      }
    }
    return IntStream.range(0, bits.length)
        .boxed()
        .min(Comparator.comparingLong(order -> bits[order]))
        .orElseThrow();
  }

  private static int significantBits(long word) {
    return Long.SIZE - Long.numberOfLeadingZeros(word);
  }

  private static byte[] deflate(byte[] bytes) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(bytes);
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length / 4);
      byte[] buffer = new byte[Math.min(bytes.length + 64, 1 << 16)];
      while (!deflater.finished()) {
        out.write(buffer, 0, deflater.deflate(buffer));
      }
      return out.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private byte[] inflate(int size) {
    if (size < 0 || size > MAX_BYTES || size > (long) MAX_DEFLATE_RATIO * coded.length) {
      throw new IllegalArgumentException(coded.length + " bytes may not inflate to " + size);
    }
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(coded);
      byte[] bytes = new byte[size];
      int count = inflater.inflate(bytes) + inflater.inflate(new byte[1]);
      if (count != size || !inflater.finished()) {
        throw new IllegalArgumentException("the stream does not hold " + size + " bytes");
      }
      return bytes;
    } catch (DataFormatException e) {
      throw new IllegalArgumentException(e);
    } finally {
      inflater.end();
    }
  }
}
