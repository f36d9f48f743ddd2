package org.h2arc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.ee10.servlet.HttpOutput;
import org.eclipse.jetty.util.Callback;
import org.h2arc.store.Archive;
import org.h2arc.web.render.Reply;

/**
 * Sends bodies without waiting on the client, so that one which stops reading holds no thread. Each
 * future completes when its body has gone, or the client has.
 */
final class Transfer {
  private Transfer() {}

  /**
   * Browsers must ask again each time, which costs them only a 304: tomorrow the same port may
   * serve another archive of the same name.
   */
  static CompletableFuture<?> send(Context context, Reply reply) {
    context.header(Header.ETAG, reply.entityTag()).header(Header.CACHE_CONTROL, "no-cache");
    String known = Objects.requireNonNullElse(context.header(Header.IF_NONE_MATCH), "");
    if (reply.status() == Reply.OK && (known.contains(reply.entityTag()) || known.equals("*"))) {
      context.status(HttpStatus.NOT_MODIFIED);
      return CompletableFuture.completedFuture(context);
    }
    if (!reply.fileName().isEmpty()) {
      saveAs(context, reply.fileName());
    }
    context.status(reply.status()).contentType(reply.mediaType());
    return stream(context, new ByteArrayInputStream(reply.body()), reply.body().length);
  }

  static CompletableFuture<?> send(Context context, Archive archive, String fileName) {
    saveAs(context, fileName);
    context.contentType(Reply.BYTES).header(Header.CACHE_CONTROL, "no-store");
    return stream(context, archive.bytes(), archive.sizeBytes());
  }

  private static CompletableFuture<?> stream(Context context, InputStream body, long length) {
    context.header(Header.CONTENT_LENGTH, Long.toString(length));
    if (context.method().equals(HandlerType.HEAD)) {
      return CompletableFuture.completedFuture(context);
    }
    try {
      Callback.Completable sent = new Callback.Completable();
      ((HttpOutput) context.res().getOutputStream()).sendContent(body, sent);
      return sent;
    } catch (IOException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /** RFC 6266: a plain name for simple clients, and the exact one for the rest. */
  private static void saveAs(Context context, String fileName) {
    String exact = fileName.replaceAll("[/\\\\\\p{Cntrl}]", "_");
    context.header(
        Header.CONTENT_DISPOSITION,
        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
            .formatted(
                exact.replaceAll("[^\\w.+ -]", "_"),
                URLEncoder.encode(exact, UTF_8).replace("+", "%20").replace("*", "%2A")));
  }
}
