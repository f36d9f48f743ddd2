package org.h2arc.web.served;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.store.ArchiveRef;
import org.jspecify.annotations.Nullable;

/** The archives being served. Each is opened anew when its file changes. */
public final class Shelf implements AutoCloseable {
  private final List<Slot> slots = new ArrayList<>();

  /** The archives for the length of one request. */
  public record Loan(List<Snapshot> archives) implements AutoCloseable {
    @Override
    public void close() {
      archives.forEach(Snapshot::release);
    }
  }

  /** Tells a file from its successor. A build renames a new file over the old, with a new key. */
  private record Stamp(@Nullable Object fileKey, FileTime modified, long size) {}

  private static final class Slot {
    final ArchiveRef ref;
    Optional<Stamp> stamp;
    Snapshot snapshot;

    Slot(String name, ArchiveRef ref) {
      this.ref = ref;
      stamp = stamp();
      snapshot = Snapshot.open(name, ref);
    }

    /** A file that has gone is still served, from what was open. */
    synchronized Snapshot current() {
      Optional<Stamp> now = stamp();
      if (now.isPresent() && !now.equals(stamp)) {
        Snapshot outdated = snapshot;
        snapshot = Snapshot.open(outdated.name(), ref);
        stamp = now;
        outdated.release();
      }
      return snapshot.hold();
    }

    synchronized void close() {
      snapshot.release();
    }

    private Optional<Stamp> stamp() {
      try {
        BasicFileAttributes file = Files.readAttributes(ref.path(), BasicFileAttributes.class);
        return Optional.of(new Stamp(file.fileKey(), file.lastModifiedTime(), file.size()));
      } catch (IOException e) {
        return Optional.empty();
      }
    }
  }

  private Shelf() {}

  /** Fails unless every archive can be read now, and has the version named. */
  public static Shelf open(List<ArchiveRef> refs) {
    Shelf shelf = new Shelf();
    try {
      for (ArchiveRef ref : refs) {
        Slot slot = new Slot(shelf.freeName(ref), ref);
        shelf.slots.add(slot);
        slot.snapshot.defaultVersion();
      }
      return shelf;
    } catch (RuntimeException e) {
      shelf.close();
      throw e;
    }
  }

  public Loan borrow() {
    return new Loan(slots.stream().map(Slot::current).toList());
  }

  @Override
  public void close() {
    slots.forEach(Slot::close);
  }

  /** The file's name without its ending, numbered if an earlier archive has it. */
  private String freeName(ArchiveRef ref) {
    String stem = String.valueOf(ref.path().getFileName()).replaceFirst("(?<=.)\\.mv\\.db$", "");
    List<String> taken = slots.stream().map(slot -> slot.snapshot.name()).toList();
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
