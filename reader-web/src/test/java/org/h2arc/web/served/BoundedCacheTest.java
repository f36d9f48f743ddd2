package org.h2arc.web.served;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {
  private final BoundedCache<String, String> cache = new BoundedCache<>(4, String::length);

  @Test
  void dropsWhatWasUsedLongestAgoAndNeverKeepsWhatCannotFit() {
    List<String> computed = new ArrayList<>();
    for (String key : List.of("aa", "bb", "aa", "cc", "too long", "too long", "aa", "bb")) {
      cache.get(
          key,
          () -> {
            computed.add(key);
            return key;
          });
    }
    assertThat(computed).containsExactly("aa", "bb", "cc", "too long", "too long", "bb");
  }

  @Test
  void forgetsAFailure() {
    assertThatThrownBy(() -> cache.get("a", () -> List.<String>of().get(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(cache.get("a", () -> "a")).isEqualTo("a");
  }

  @Test
  void aSecondCallerWaitsForTheFirst() throws Exception {
    FutureTask<String> second = new FutureTask<>(() -> cache.get("a", () -> "own"));
    Thread caller = new Thread(second);
    cache.get(
        "a",
        () -> {
          caller.start();
          while (caller.getState() != Thread.State.WAITING && !second.isDone()) {
            Thread.onSpinWait();
          }
          return "too long to keep";
        });
    assertThat(second.get()).isEqualTo("too long to keep");
  }
}
