package org.h2arc.store.grid;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Bytes identified by their SHA-256, held in memory or fetched from an archive on demand. */
public final class Blob {
  private final String sha256;
  private final int size;
  private final Supplier<byte[]> source;

  private Blob(String sha256, int size, Supplier<byte[]> source) {
    this.sha256 = sha256;
    this.size = size;
    this.source = source;
  }

  public static Blob of(byte[] bytes) {
    byte[] kept = bytes.clone();
    return new Blob(sha256(kept), kept.length, kept::clone);
  }

  /** A blob whose source returns a fresh copy, checked against the hash, at each call. */
  public static Blob deferred(String sha256, int size, Supplier<byte[]> source) {
    return new Blob(sha256, size, source);
  }

  /** The SHA-256 of some bytes, in lower-case hexadecimal. */
  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java runtime has SHA-256", e);
    }
  }

  public String sha256() {
    return sha256;
  }

  public int size() {
    return size;
  }

  /** A fresh copy. A blob read from an archive needs that archive to be open. */
  public byte[] bytes() {
    return source.get();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blob blob && sha256.equals(blob.sha256);
  }

  @Override
  public int hashCode() {
    return sha256.hashCode();
  }

  @Override
  public String toString() {
    return "Blob[" + sha256 + ", " + size + " bytes]";
  }
}
