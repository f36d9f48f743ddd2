package org.h2arc.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.h2arc.store.Archive;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.web.page.Visit;
import org.h2arc.web.render.Renderer;
import org.h2arc.web.render.Reply;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Snapshot;

/**
 * The server's replies, within bounds on what is kept and on what is made at once. A request that
 * waits for its turn holds no thread.
 */
final class Replies implements AutoCloseable {
  private static final long CACHE_BYTES = 96L << 20;

  /** What an entry weighs besides its body, so that many small ones are bounded too. */
  private static final int ENTRY_BYTES = 1024;

  private final Renderer renderer = new Renderer();
  private final Cache<Key, Reply> kept =
      Caffeine.newBuilder()
          .maximumWeight(CACHE_BYTES)
          .<Key, Reply>weigher((key, reply) -> ENTRY_BYTES + reply.body().length)
          .build();

  // Separate queues, so that slow figures and downloads never hold up the next page.
  private final ExecutorService pages = Executors.newFixedThreadPool(3);
  private final ExecutorService figures = Executors.newFixedThreadPool(2);
  private final ExecutorService checks = Executors.newSingleThreadExecutor();

  private final BasePath base;

  /** A page lists the other versions, so it lasts only as long as the archives' files do. */
  private record Key(List<Long> snapshots, String href) {}

  Replies(BasePath base) {
    this.base = base;
  }

  CompletableFuture<Reply> to(Visit visit) {
    Key key =
        new Key(visit.archives().stream().map(Snapshot::serial).toList(), visit.link().href());
    Reply ready = kept.getIfPresent(key);
    if (ready != null) {
      return CompletableFuture.completedFuture(ready);
    }
    return CompletableFuture.supplyAsync(
        () -> kept.get(key, missing -> make(visit)),
        visit.link().route() == Route.ARTIFACT_FILE ? figures : pages);
  }

  /** The archive, once every byte of it has matched its hash. */
  CompletableFuture<Archive> checked(Snapshot snapshot) {
    return CompletableFuture.runAsync(snapshot::check, checks)
        .thenApply(done -> snapshot.archive());
  }

  Reply explanation(Refusal refusal, Notation notation) {
    return base.applyTo(
        renderer.explanation(refusal.status(), String.valueOf(refusal.getMessage()), notation));
  }

  @Override
  public void close() {
    List.of(pages, figures, checks).forEach(ExecutorService::shutdown);
  }

  private Reply make(Visit visit) {
    try {
      return base.applyTo(renderer.reply(visit));
    } catch (RuntimeException e) {
      if (Failures.causes(e).anyMatch(DamagedArchiveException.class::isInstance)) {
        visit.archives().forEach(Snapshot::check);
      }
      throw e;
    }
  }
}
