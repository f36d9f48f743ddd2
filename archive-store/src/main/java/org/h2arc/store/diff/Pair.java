package org.h2arc.store.diff;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One thing in the old version and in the new; it may be missing from either. */
record Pair<T>(@Nullable T before, @Nullable T after) {
  boolean isMatched() {
    return before != null && after != null;
  }

  boolean differs() {
    return !Objects.equals(before, after);
  }

  T old() {
    return requireNonNull(before);
  }

  T now() {
    return requireNonNull(after);
  }

  T either() {
    return after == null ? old() : after;
  }

  Stream<T> stream() {
    return Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after));
  }

  <R> Pair<R> map(Function<T, @Nullable R> part) {
    return map(part, part);
  }

  <R> Pair<R> map(Function<T, @Nullable R> ofBefore, Function<T, @Nullable R> ofAfter) {
    return new Pair<>(
        before == null ? null : ofBefore.apply(before),
        after == null ? null : ofAfter.apply(after));
  }

  /** Pairs the members of two lists by key; members that share a key pair off in order. */
  <R> List<Pair<R>> match(Function<T, List<R>> members, Function<R, Object> key) {
    Map<List<Object>, R> old = index(before == null ? List.of() : members.apply(before), key);
    Map<List<Object>, R> now = index(after == null ? List.of() : members.apply(after), key);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .map(id -> new Pair<R>(old.get(id), now.get(id)))
        .toList();
  }

  private static <R> Map<List<Object>, R> index(List<R> members, Function<R, Object> key) {
    Map<Object, Integer> seen = new HashMap<>();
    Map<List<Object>, R> index = new LinkedHashMap<>();
    for (R member : members) {
      Object id = key.apply(member);
      index.put(List.of(id, seen.merge(id, 1, Integer::sum)), member);
    }
    return index;
  }
}
