package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.SIGHTLINE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.sql.SQLException;
import java.util.List;
import java.util.OptionalInt;
import org.h2.mvstore.MVStore;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.NumericArray;
import org.jspecify.annotations.Nullable;

/** The next state of an archive, which replaces it whole or not at all. */
final class WorkingCopy implements AutoCloseable {
  private final BuildLock lock;
  private final MountedFile.Disk disk;
  private final MountedFile file;
  private final Database database;

  /** A copy of the previous archive in this format or, with none, an empty schema. */
  WorkingCopy(BuildLock lock, @Nullable Archive previous, Format format, MountedFile.Disk disk)
      throws IOException {
    this.lock = lock;
    this.disk = disk;
    file = MountedFile.scratch(lock.workFile(), disk);
    Database opened = null;
    try {
      if (previous == null) {
        boolean hasSchema = format.writeEmptyArchive(file);
        opened = Database.forWriting(file);
        if (!hasSchema) {
          opened.migrate(format);
        }
      } else {
        previous.file().copyTo(file);
        opened = Database.forWriting(file);
        if (previous.hasOlderFormat()) {
          upgrade(opened, previous.path(), format);
        }
      }
      database = opened;
    } catch (IOException | RuntimeException e) {
      if (opened != null) {
        opened.abandon();
      }
      file.close();
      file.checkWrites();
      throw e;
    }
  }

  private static void upgrade(Database database, Path archive, Format format) {
    try {
      database.migrate(format);
    } catch (RuntimeException e) {
      throw new DamagedArchiveException(archive, "its tables cannot take the new format", e);
    }
  }

  Database database() {
    return database;
  }

  /**
   * Stores a sightline that is not there yet.
   *
   * @param row its row of {@code sightline}
   * @param earlierId the last sightline of the same name, whose draws its own will be near
   */
  void store(Row row, SightlineRows content, OptionalInt earlierId) {
    database.insert(SIGHTLINE, List.of(row), null);
    List<NumericArray> earlier =
        earlierId.isPresent()
            ? new CheckedReader(lock.target(), database).arraysOf(earlierId.getAsInt())
            : List.of();
    for (Rows rows : content.parts()) {
      rows.attachedRows()
          .forEach(
              (sha256, shared) -> {
                if (!database.holds(shared.part(), sha256)) {
                  database.insert(shared, sha256);
                }
              });
      new BlobStore(database).write(rows, earlier);
      database.insert(rows, row.get(SIGHTLINE.SIGHTLINE_ID));
    }
  }

  /** Throws the reason, if a write has failed. */
  void checkWrites() throws IOException {
    file.checkWrites();
  }

  /**
   * Compacts the copy into a new file, which holds no earlier state for H2 to fall back on, and
   * renames that over the archive once it is on disk and would be admitted.
   */
  void publish(Format format) throws IOException, SQLException {
    database.finish();
    file.checkWrites();
    try (MountedFile compacted = MountedFile.create(lock.newFile(), disk)) {
      try {
        MVStore.compact(file.mount(), compacted.mount(), true, null);
      } finally {
        compacted.checkWrites();
      }
      compacted.flushToDisk();
      requireAdmitted(compacted, format);
    }
    Path target = lock.target();
    if (!lock.isTargetAsFound()) {
      throw new H2arcException(
          target + ": the file changed during this build, and was left as it is. Build again.");
    }
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      copyOwnership(Files.readAttributes(target, PosixFileAttributes.class), lock.newFile());
    }
    Files.move(lock.newFile(), target, StandardCopyOption.ATOMIC_MOVE);
    flushFolder(target.resolveSibling("."));
  }

  /** No client has touched the copy. H2 changes its schema only where it mends a damaged index. */
  private void requireAdmitted(MountedFile compacted, Format format) throws IOException {
    try {
      Guard.admit(lock.target(), compacted, format);
    } catch (DamagedArchiveException e) {
      throw new DamagedArchiveException(lock.target(), "its tables take no new rows", e);
    }
  }

  private static void copyOwnership(PosixFileAttributes old, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      // Only root may give a file away, and only a member of a group may give it to that group.
    }
  }

  private static void flushFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows cannot open a folder. The rename is done, and reaches the disk in its own time.
    }
  }

  @Override
  public void close() {
    database.abandon();
    file.close();
  }
}
