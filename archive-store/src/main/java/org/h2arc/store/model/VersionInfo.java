package org.h2arc.store.model;

import java.time.Instant;
import java.util.List;

/**
 * One immutable version of an archive.
 *
 * @param number counted from 1
 * @param digest the SHA-256 of its canonical content, which leaves out the time, note and program
 * @param sightlines their names, in order
 * @param failures recipes that a build was told to carry on without
 */
public record VersionInfo(
    int number,
    String digest,
    Instant created,
    String note,
    String programVersion,
    List<String> sightlines,
    List<Failure> failures) {
  /** A recipe that failed, by its file name, and why. */
  public record Failure(String recipe, String message) {}

  public VersionInfo {
    sightlines = List.copyOf(sightlines);
    failures = List.copyOf(failures);
  }
}
