package org.h2arc.store;

import java.util.stream.Stream;

/** The hashes of a sightline's three parts, each of which can be read and checked alone. */
record SightlineHashes(String inputs, String summary, String analysis) {
  String digest() {
    return RowHash.ofLines(Stream.of(inputs, summary, analysis));
  }
}
