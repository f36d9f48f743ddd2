package org.h2arc.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.jspecify.annotations.Nullable;

/** Turns whatever goes wrong while reading a stranger's bytes into one refusal. */
final class Damage {
  private Damage() {}

  /**
   * H2 checks few of the lengths and offsets it reads, so one changed bit can end in any unchecked
   * exception, or in an allocation larger than the heap.
   *
   * @param what names what is being read, such as "the list of versions"
   */
  static <T> T refusing(Path archive, String what, Supplier<T> read) {
    try {
      return read.get();
    } catch (H2arcException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      String doubt = ranOutOfMemory(e) ? " (unless Java merely needs more memory)" : "";
      throw new DamagedArchiveException(archive, what + " cannot be read" + doubt, e);
    }
  }

  /** For a repair, which goes on without what cannot be read. */
  static <T> Optional<T> orNothing(Supplier<@Nullable T> read) {
    try {
      return Optional.ofNullable(read.get());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError e) {
      return Optional.empty();
    }
  }

  private static boolean ranOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || ranOutOfMemory(failure.getCause()));
  }
}
