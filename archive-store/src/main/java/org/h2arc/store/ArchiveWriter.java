package org.h2arc.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.h2.mvstore.MVStoreException;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;
import org.jspecify.annotations.Nullable;

/**
 * Adds one version to an archive, or makes the archive. It works on a copy, under a lock, so that
 * the archive is untouched until {@link #commit} and readers never notice. Thread-safe; the
 * sightlines keep the order of the calls.
 */
public final class ArchiveWriter implements AutoCloseable {
  /**
   * What a commit did.
   *
   * @param version the archive's newest
   * @param added false if that already held the same content, and the file was left alone
   */
  public record Outcome(VersionInfo version, boolean added) {}

  private interface Write {
    void to(WorkingCopy copy) throws IOException, SQLException;
  }

  private final Path path;
  private final Format format;
  private final BuildLock lock;
  private final VersionDraft draft;
  private final CompletableFuture<WorkingCopy> copy;
  private final boolean extending;
  private boolean finished;

  private ArchiveWriter(Path path, Format format, BuildLock lock, MountedFile.Disk disk) {
    this.path = path;
    this.format = format;
    this.lock = lock;
    extending = Files.exists(path);
    Archive previous = extending ? Archive.open(path, format) : null;
    // Checking, copying and migrating overlap with the caller's first computation.
    copy =
        CompletableFuture.supplyAsync(
            () -> prepare(previous, disk), task -> new Thread(task, "archive-copy").start());
    draft =
        new VersionDraft(
            previous == null ? new VersionIndex(new Rows(Part.CATALOGUE)) : previous.catalogue());
  }

  /**
   * Locks the archive at this path, which need not exist, though its folder must.
   *
   * @throws H2arcException if another build has the lock, or the path holds something else
   */
  public static ArchiveWriter open(Path path) {
    return open(path, Format.CURRENT, MountedFile.DISK);
  }

  static ArchiveWriter open(Path path, Format format, MountedFile.Disk disk) {
    BuildLock lock = lock(path);
    try {
      return new ArchiveWriter(path, format, lock, disk);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  static BuildLock lock(Path path) {
    try {
      return BuildLock.tryAcquire(writableTarget(path))
          .orElseThrow(
              () ->
                  new H2arcException(
                      path
                          + ": another build is writing this archive. Run again when it has finished."));
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /** Links are followed, so that the rename replaces the archive and not the link. */
  private static Path writableTarget(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new H2arcException(
          path + ": this is a folder. Name a file, such as " + path.resolve("star.mv.db") + ".");
    } else if (Files.isSymbolicLink(path) && !Files.exists(path)) {
      throw new H2arcException(
          path
              + ": this is a dangling link to "
              + Files.readSymbolicLink(path)
              + ", which does not exist. Remove the link, or name the file itself.");
    } else if (Files.exists(path)) {
      Path real = path.toRealPath();
      if (!Files.isWritable(real)) {
        throw new AccessDeniedException(path.toString());
      }
      return real;
    }
    ArchiveRef ref = ArchiveRef.parse(path.toString());
    if (ref.version().isPresent() && Files.exists(ref.path())) {
      throw new H2arcException(
          path + ": a version cannot be changed. Build onto " + ref.path() + " to add one.");
    }
    Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw new H2arcException(
          path + ": there is no folder " + path.getParent() + ". Make it first.");
    }
    return folder.toRealPath().resolve(path.getFileName());
  }

  private WorkingCopy prepare(@Nullable Archive previous, MountedFile.Disk disk) {
    try (previous) {
      if (previous != null) {
        previous.checkEverything(); // the new version will refer to these rows and blobs
      }
      return new WorkingCopy(lock, previous, format, disk);
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /** Writes a sightline into the copy, and keeps nothing of it in memory but its recipe. */
  public synchronized void add(Sightline sightline) {
    requireUnfinished();
    SightlineRows rows = SightlineRows.of(sightline);
    if (rows.parts().stream()
        .flatMap(part -> part.attachedBlobs().stream())
        .anyMatch(blob -> blob.size() > CodedBlob.MAX_BYTES)) {
      throw new H2arcException(
          sightline.inputs().recipe().name()
              + ": a file or array is larger than the "
              + (CodedBlob.MAX_BYTES >> 20)
              + " MiB that an archive takes. Cut the spectrum down, or use a coarser grid.");
    }
    Optional<Row> row = draft.add(sightline.name(), rows.hashes(), sightline.inputs());
    if (row.isPresent()) {
      write(copy -> copy.store(row.get(), rows, draft.earlierId(sightline.name())));
    }
  }

  /** Whether {@link #reuse} would succeed. */
  public synchronized boolean canReuse(Inputs inputs, String programVersion) {
    return draft.canReuse(inputs, programVersion);
  }

  /**
   * Carries over a sightline that this program made, for any earlier version, from the same
   * settings and file contents. The recipe's text and the files' names are taken from {@code
   * inputs}.
   *
   * @return false if there is none, and it must be computed
   */
  public synchronized boolean reuse(Inputs inputs, String programVersion) {
    requireUnfinished();
    return draft.reuse(inputs, programVersion);
  }

  /** Records a recipe that the version goes without. */
  public synchronized void fail(VersionInfo.Failure failure) {
    requireUnfinished();
    draft.fail(failure);
  }

  /**
   * Makes this the newest version, unless that has the same digest and failed recipes already.
   * Content equal to an older version's does become a new one, sharing all its rows.
   */
  public synchronized Outcome commit(String note, String programVersion) {
    requireUnfinished();
    if (draft.isEmpty()) {
      throw new H2arcException(path + ": no sightline was built, so there is nothing to archive.");
    }
    Optional<VersionInfo> same = draft.sameAsNewest();
    VersionInfo version = same.orElseGet(() -> draft.complete(Instant.now(), note, programVersion));
    // Even with nothing to add, wait to hear whether the archive is whole.
    write(
        copy -> {
          if (same.isEmpty()) {
            draft.store(copy.database());
            copy.publish(format);
          }
        });
    finished = true;
    return new Outcome(version, same.isEmpty());
  }

  /** After a failure the copy is in no known state, so nothing more may be added or committed. */
  private void write(Write write) {
    finished = true;
    try {
      WorkingCopy ready = copy.join();
      try {
        write.to(ready);
      } finally {
        ready.checkWrites();
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    } catch (SQLException | RuntimeException e) {
      throw explained(e);
    }
    finished = false;
  }

  /** Damage to an index that no read uses passes every check, and shows only now. */
  private RuntimeException explained(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof H2arcException refusal) {
        return refusal;
      } else if (extending
          && (cause instanceof SQLException || cause instanceof MVStoreException)) {
        return new DamagedArchiveException(path, "its tables take no new rows", failure);
      }
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  private void requireUnfinished() {
    if (finished) {
      throw new IllegalStateException("the writer of " + path + " has committed, failed or closed");
    }
  }

  static H2arcException cannotWrite(Path path, IOException cause) {
    return new H2arcException(
        path
            + ": cannot write the archive: "
            + FileFailures.reason(cause)
            + ". Nothing was changed; check the folder's space and permissions, or build elsewhere.",
        cause);
  }

  /** Frees the lock and removes the copy. Without a commit, the archive is as it was. */
  @Override
  public synchronized void close() {
    finished = true;
    try (lock) {
      copy.thenAccept(WorkingCopy::close).exceptionally(failure -> null).join();
    }
  }
}
