package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ARCHIVE_VERSION;
import static org.h2arc.migrations.jooq.Tables.NUMERIC_ARRAY;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.grid.NumericArray;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;

/** Reads rows and blobs, and hands on only those that match their hashes. Thread-safe. */
final class CheckedReader implements Rows.Source, AutoCloseable {
  private final Path path;
  private final StoredTables database;
  private final Map<String, Rows> shared = new ConcurrentHashMap<>();
  private volatile boolean closed;

  CheckedReader(Path path, StoredTables database) {
    this.path = path;
    this.database = database;
  }

  VersionIndex catalogue() {
    String what = "the list of versions";
    return reading(
        what,
        () -> {
          Rows rows = database.select(Part.CATALOGUE, null, this);
          check(
              database.seals().equals(List.of(RowHash.of(rows)))
                  && !rows.list(ARCHIVE_VERSION).isEmpty(),
              what);
          return new VersionIndex(rows);
        });
  }

  Summary summary(String name, VersionIndex.Member member) {
    String what = "the summary of " + name;
    return reading(
        what,
        () ->
            SummaryRows.read(
                rows(Part.CONCLUSIONS, member.sightlineId(), member.hashes().summary(), what)));
  }

  Inputs inputs(String name, VersionIndex.Member member) {
    String what = "the list of inputs of " + name;
    return reading(
        what,
        () ->
            InputRows.read(
                rows(Part.INPUTS, member.sightlineId(), member.hashes().inputs(), what),
                member.row()));
  }

  Sightline sightline(String name, VersionIndex.Member member) {
    String what = "the sightline " + name;
    return reading(what, () -> rows(member, what).read(member.row()));
  }

  /** Every blob of a sightline but its recipe, once the rows that name them are checked. */
  List<Blob> blobs(String name, VersionIndex.Member member) {
    String what = "the sightline " + name;
    return reading(
        what,
        () -> {
          SightlineRows rows = rows(member, what);
          Sightline sightline = rows.read(member.row());
          return Stream.concat(
                  sightline.inputs().files().stream().map(InputFile::content),
                  rows.analysis().arrays().map(NumericArray::content))
              .toList();
        });
  }

  /** A sightline's arrays, from rows that are not checked here. */
  List<NumericArray> arraysOf(int sightlineId) {
    return database
        .select(Part.STAGES, List.of(NUMERIC_ARRAY), sightlineId, this)
        .arrays()
        .toList();
  }

  private SightlineRows rows(VersionIndex.Member member, String what) {
    int id = member.sightlineId();
    SightlineHashes hashes = member.hashes();
    return new SightlineRows(
        rows(Part.INPUTS, id, hashes.inputs(), what),
        rows(Part.CONCLUSIONS, id, hashes.summary(), what),
        rows(Part.STAGES, id, hashes.analysis(), what));
  }

  private Rows rows(Part part, Object owner, String sha256, String what) {
    Rows rows = database.select(part, owner, this);
    check(RowHash.of(rows).equals(sha256), what);
    return rows;
  }

  @Override
  public Rows shared(Part part, String sha256) {
    return shared.computeIfAbsent(
        sha256,
        owner ->
            rows(part, owner, sha256, part == Part.LINES ? "the line list" : "the literature"));
  }

  @Override
  public Blob blob(String sha256, int size) {
    return Blob.deferred(
        sha256,
        size,
        new Supplier<>() {
          // Plots and percentiles ask for one array many times over.
          private volatile SoftReference<byte[]> last = new SoftReference<>(null);

          @Override
          public byte[] get() {
            byte[] bytes = last.get();
            if (bytes == null) {
              bytes = bytes(sha256, size);
              last = new SoftReference<>(bytes);
            }
            return bytes.clone();
          }
        });
  }

  byte[] bytes(String sha256, int size) {
    String what = "a stored file or array";
    return reading(
        what,
        () -> {
          byte[] bytes = BlobStore.read(database, sha256, size);
          check(Blob.sha256(bytes).equals(sha256), what);
          return bytes;
        });
  }

  private <T> T reading(String what, Supplier<T> read) {
    try {
      return Damage.refusing(path, what, read);
    } catch (DamagedArchiveException e) {
      if (closed) {
        throw new IllegalStateException(path + " was closed before " + what + " was read", e);
      }
      throw e;
    }
  }

  private void check(boolean matches, String what) {
    if (!matches) {
      throw new DamagedArchiveException(path, what + " does not match its hash");
    }
  }

  @Override
  public void close() {
    closed = true;
    database.close();
  }
}
