package org.h2arc.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.served.Shelf;

/** A running, read-only web server for some archives. */
public final class Reader implements AutoCloseable {
  private static final int MAX_THREADS = 48;
  private static final int MIN_THREADS = 4;

  private final Javalin server;
  private final Shelf shelf;
  private final Replies replies;
  private final URI uri;

  private Reader(Javalin server, Shelf shelf, Replies replies, URI uri) {
    this.replies = replies;
    this.server = server;
    this.shelf = shelf;
    this.uri = uri;
  }

  /**
   * Returns once the server answers. Its root leads to the first archive.
   *
   * @param host the name or address to listen on, such as 127.0.0.1
   * @param port zero for any free one
   * @throws H2arcException if an archive is refused, or the address cannot be had
   */
  public static Reader start(List<ArchiveRef> archives, String host, int port) {
    return start(archives, host, port, "", List.of());
  }

  /**
   * Starts a reader that stands behind a proxy.
   *
   * @param basePath the path at which the proxy shows the reader's root, or empty
   * @param otherHosts names to answer to, besides its own
   */
  public static Reader start(
      List<ArchiveRef> archives, String host, int port, String basePath, List<String> otherHosts) {
    if (archives.isEmpty()) {
      throw new H2arcException("There is nothing to serve. Name at least one archive.");
    }
    BasePath base = BasePath.parse(basePath);
    InetAddress address = Listener.resolve(host);
    HostGuard guard = new HostGuard(host, address, otherHosts);
    Listener listener = Listener.bind(host, address, port);
    // The database and the web server each take a while to load, so they load side by side.
    CompletableFuture<Shelf> opening =
        CompletableFuture.supplyAsync(
            () -> Shelf.open(archives), task -> new Thread(task, "h2arc-open").start());
    Replies replies = new Replies(base);
    Endpoints endpoints = new Endpoints(guard, base, replies, opening::join);
    Javalin server = Javalin.start(config -> configure(config, listener, endpoints));
    try {
      return new Reader(server, opening.join(), replies, listener.uri(base));
    } catch (CompletionException e) {
      server.stop();
      replies.close();
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  public URI uri() {
    return uri;
  }

  @Override
  public void close() {
    server.stop();
    replies.close();
    shelf.close();
  }

  private static void configure(JavalinConfig config, Listener listener, Endpoints endpoints) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.compressionStrategy = CompressionStrategy.NONE;
    config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS, MIN_THREADS);
    config.jetty.addConnector(listener::connector);
    endpoints.register(config.routes);
  }
}
