package org.h2arc.web.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.h2arc.store.grid.Blob;
import org.h2arc.web.route.Notation;

/**
 * A finished body.
 *
 * @param fileName empty unless the browser should save it
 */
public record Reply(int status, String mediaType, byte[] body, String fileName, String entityTag) {
  public static final String BYTES = "application/octet-stream";
  public static final int OK = 200;

  static Reply of(String mediaType, byte[] body, String fileName) {
    return new Reply(OK, mediaType, body, fileName, '"' + Blob.sha256(body).substring(0, 32) + '"');
  }

  static Reply of(String mediaType, String body) {
    return of(mediaType, body.getBytes(UTF_8), "");
  }

  public boolean isPage() {
    return mediaType.equals(Notation.HTML.mediaType());
  }

  public Reply withBody(byte[] other) {
    return of(mediaType, other, fileName).withStatus(status);
  }

  Reply withStatus(int other) {
    return new Reply(other, mediaType, body, fileName, entityTag);
  }
}
