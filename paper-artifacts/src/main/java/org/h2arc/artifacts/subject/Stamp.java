package org.h2arc.artifacts.subject;

import java.util.List;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.text.Terminal;

/**
 * The provenance that every output carries.
 *
 * @param component empty where the output covers the whole sightline
 * @param caveats on what the output shows, the gravest first
 */
public record Stamp(
    int version,
    String digest,
    String sightline,
    String component,
    boolean simulated,
    List<Caveat> caveats) {

  private static final int SHORT_DIGEST_LENGTH = 12;

  /** The sightline and the component, on one line. */
  public String names() {
    return Terminal.safe(component.isEmpty() ? sightline : sightline + ", " + component);
  }

  /** Short enough to print under a figure. */
  public String brief() {
    return origin(digest.substring(0, Math.min(digest.length(), SHORT_DIGEST_LENGTH)));
  }

  /** With the whole digest. */
  public String sentence() {
    return (simulated ? "From simulated data; " : "From ") + origin(digest) + ".";
  }

  private String origin(String shownDigest) {
    return "h2arc archive version " + version + ", digest " + shownDigest;
  }
}
