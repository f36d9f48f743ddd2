package org.h2arc.web.served;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * Keeps the values used most recently, up to a total weight. Callers that want the same missing
 * value share one computation of it, and a failure is not kept.
 */
public final class BoundedCache<K, V> {
  private final long maxWeight;
  private final ToLongFunction<V> weightOf;
  private final Map<K, V> byLastUse = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<K, CompletableFuture<V>> underWay = new HashMap<>();
  private long weight;

  public BoundedCache(long maxWeight, ToLongFunction<V> weightOf) {
    this.maxWeight = maxWeight;
    this.weightOf = weightOf;
  }

  public V get(K key, Supplier<V> compute) {
    CompletableFuture<V> mine = new CompletableFuture<>();
    CompletableFuture<V> theirs;
    synchronized (this) {
      V kept = byLastUse.get(key);
      if (kept != null) {
        return kept;
      }
      theirs = underWay.putIfAbsent(key, mine);
    }
    if (theirs != null) {
      return await(theirs);
    }
    try {
      V value = compute.get();
      keep(key, value);
      mine.complete(value);
      return value;
    } catch (RuntimeException | Error e) {
      mine.completeExceptionally(e);
      throw e;
    } finally {
      synchronized (this) {
        underWay.remove(key);
      }
    }
  }

  /** The future's value, or its failure as it was thrown. */
  public static <V> V await(CompletableFuture<V> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private synchronized void keep(K key, V value) {
    long added = weightOf.applyAsLong(value);
    if (added > maxWeight) {
      return;
    }
    byLastUse.put(key, value);
    weight += added;
    for (Iterator<V> oldest = byLastUse.values().iterator(); weight > maxWeight; oldest.remove()) {
      weight -= weightOf.applyAsLong(oldest.next());
    }
  }
}
