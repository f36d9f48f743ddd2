package org.h2arc.store;

import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Sightline;

/**
 * The identity of content: a SHA-256 that leaves out times, notes, paths, file names, the recipe's
 * text and the program version.
 */
public final class Digests {
  private Digests() {}

  /** The digest that {@link Version#digest} gives once the sightline is archived. */
  public static String of(Sightline sightline) {
    return SightlineRows.of(sightline).hashes().digest();
  }

  /** The hash under which an archive stores these line data. */
  @API(status = API.Status.INTERNAL)
  public static String of(LineList lines) {
    return RowHash.of(LineListRows.write(lines));
  }

  /** A version's digest, which does not depend on the order of its sightlines. */
  static String ofVersion(Stream<String> sightlineDigests) {
    return RowHash.ofLines(sightlineDigests.sorted());
  }
}
