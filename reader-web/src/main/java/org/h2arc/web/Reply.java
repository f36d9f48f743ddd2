package org.h2arc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.net.URLEncoder;
import org.h2arc.store.grid.Blob;

/**
 * A finished body.
 *
 * @param fileName empty unless the browser should save it
 */
record Reply(String mediaType, byte[] body, String fileName, String entityTag) {
  static final String BYTES = "application/octet-stream";

  static Reply of(String mediaType, byte[] body, String fileName) {
    return new Reply(mediaType, body, fileName, '"' + Blob.sha256(body).substring(0, 32) + '"');
  }

  static Reply of(String mediaType, String body) {
    return of(mediaType, body.getBytes(UTF_8), "");
  }

  /**
   * Browsers must ask again each time, which costs them only a 304: tomorrow the same port may
   * serve another archive of the same name.
   */
  void send(Context context) {
    context.header(Header.ETAG, entityTag).header(Header.CACHE_CONTROL, "no-cache");
    String known = context.header(Header.IF_NONE_MATCH);
    if (known != null && (known.contains(entityTag) || known.equals("*"))) {
      context.status(HttpStatus.NOT_MODIFIED);
      return;
    }
    if (!fileName.isEmpty()) {
      saveAs(context, fileName);
    }
    context.contentType(mediaType).header(Header.CONTENT_LENGTH, Integer.toString(body.length));
    context.result(body);
  }

  /** RFC 6266: a plain name for simple clients, and the exact one for the rest. */
  static void saveAs(Context context, String fileName) {
    String exact = fileName.replaceAll("[/\\\\\\p{Cntrl}]", "_");
    context.header(
        Header.CONTENT_DISPOSITION,
        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(
                exact.replaceAll("[^\\w.+ -]", "_"),
                URLEncoder.encode(exact, UTF_8).replace("+", "%20").replace("*", "%2A")));
  }
}
