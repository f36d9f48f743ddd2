package org.h2arc.store;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.h2arc.store.grid.Blob;
import org.jspecify.annotations.Nullable;

/**
 * The sole right to replace one archive, and the hidden files beside it that a build works in. The
 * operating system frees the lock of a killed build, and the next build takes over its files.
 */
final class BuildLock implements AutoCloseable {
  /** Closing any channel to a file drops the whole process's lock, so none may open it twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path target;
  private final FileChannel channel;
  private final String found;
  private final Thread onExit = new Thread(this::deleteFiles);

  private BuildLock(Path target, FileChannel channel) {
    this.target = target;
    this.channel = channel;
    found = state(target);
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** None while another build holds it. {@code target} is a real path. */
  static Optional<BuildLock> tryAcquire(Path target) throws IOException {
    if (!HELD.add(target)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    try {
      channel = lock(beside(target, "lock"));
    } finally {
      if (channel == null) {
        HELD.remove(target);
      }
    }
    return channel == null ? Optional.empty() : Optional.of(new BuildLock(target, channel));
  }

  private static @Nullable FileChannel lock(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    boolean locked = false;
    try {
      // The last holder may have deleted the file since we opened it, and then our lock would bind
      // nobody. A random length shows that the path still leads to our file.
      int mark = 1 + ThreadLocalRandom.current().nextInt(4000);
      if (channel.tryLock() != null) {
        channel.truncate(0).write(ByteBuffer.allocate(1), mark - 1);
        locked = file.toFile().length() == mark;
      }
      return locked ? channel : null;
    } catch (IOException e) {
      // The disk is full, or has no locks. No other build holds the file, or tryLock would have
      // said so.
      Files.deleteIfExists(file);
      throw e;
    } finally {
      if (!locked) {
        channel.close();
      }
    }
  }

  /** Named by a hash, because the archive's own name may be as long as a name can be. */
  private static Path beside(Path target, String role) {
    String name = String.valueOf(target.getFileName());
    String hash = Blob.sha256(name.getBytes(StandardCharsets.UTF_8)).substring(0, 12);
    return target.resolveSibling(".h2arc-" + hash + "." + role);
  }

  Path target() {
    return target;
  }

  /**
   * False if something that knows no lock, such as a copy or a download, has written the target.
   */
  boolean isTargetAsFound() {
    return state(target).equals(found);
  }

  private static String state(Path target) {
    try {
      BasicFileAttributes file = Files.readAttributes(target, BasicFileAttributes.class);
      return file.fileKey() + " " + file.size() + " " + file.lastModifiedTime();
    } catch (IOException e) {
      return "absent";
    }
  }

  /** Where the database is added to. */
  Path workFile() {
    return beside(target, "work");
  }

  /** Where it is compacted to, and renamed from. */
  Path newFile() {
    return beside(target, "new");
  }

  private void deleteFiles() {
    // What cannot be deleted now, the next build will.
    Stream.of(workFile(), newFile(), beside(target, "lock"))
        .map(Path::toFile)
        .forEach(File::delete);
  }

  @Override
  public void close() {
    try (channel) {
      if (Runtime.getRuntime().removeShutdownHook(onExit)) {
        deleteFiles();
      }
    } catch (IllegalStateException | IOException e) {
      // The JVM is exiting and the hook cleans up, or the lock is gone with its channel.
    } finally {
      HELD.remove(target);
    }
  }
}
