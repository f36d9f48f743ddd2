package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.VERSION_SIGHTLINE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.h2arc.store.error.FileFailures;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.VersionInfo;

/**
 * An archive, open for reading. It keeps to the file that it opened even if a build replaces that,
 * changes no byte, and is thread-safe. Whatever it returns matched its hash; otherwise it throws
 * {@link DamagedArchiveException}.
 */
public final class Archive implements AutoCloseable {
  private final Path path;
  private final MountedFile file;
  private final boolean olderFormat;
  private final CheckedReader reader;
  private final VersionIndex catalogue;

  private Archive(Path path, MountedFile file, boolean olderFormat) {
    this.path = path;
    this.file = file;
    this.olderFormat = olderFormat;
    reader =
        new CheckedReader(
            path,
            Damage.refusing(path, "its tables", () -> Database.forReading(file, olderFormat)));
    try {
      catalogue = reader.catalogue();
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /**
   * Opens a file of any name.
   *
   * @throws H2arcException if it is missing, no archive, too new, damaged or unsafe
   */
  public static Archive open(Path path) {
    return open(path, Format.CURRENT);
  }

  static Archive open(Path path, Format format) {
    requireFile(path);
    Database.warmUp();
    MountedFile file = null;

    Archive archive = null;
    try {
      file = MountedFile.forReading(path);
      archive = new Archive(path, file, Guard.admit(path, file, format) < format.number());
      return archive;
    } catch (IOException e) {
      throw cannotRead(path, e);
    } finally {
      if (archive == null && file != null) {
        file.close();
      }
    }
  }

  static H2arcException cannotRead(Path path, IOException cause) {
    return new H2arcException(
        path + ": cannot read the archive: " + FileFailures.reason(cause) + ".", cause);
  }

  static void requireFile(Path path) {
    if (Files.isDirectory(path)) {
      throw new H2arcException(path + ": this is a folder. Name an archive, such as star.mv.db.");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new H2arcException(
          path + ": this is a pipe or a device. Save the archive to a file first.");
    } else if (Files.notExists(path)) {
      Path withSuffix = Path.of(path + MountedPath.SUFFIX);
      throw new H2arcException(
          path
              + ": no such archive. "
              + (Files.exists(withSuffix)
                  ? "Did you mean " + withSuffix + "?"
                  : "Check the path, or make it with h2arc build."));
    }
  }

  /** As it was given. */
  public Path path() {
    return path;
  }

  /** From the oldest; there is at least one. */
  public List<VersionInfo> versions() {
    return catalogue.versions();
  }

  /**
   * A version by its number, counted from 1.
   *
   * @throws H2arcException if there is none
   */
  public Version version(int number) {
    int count = versions().size();
    if (number < 1 || number > count) {
      throw new H2arcException(
          path
              + ": there is no version "
              + number
              + "; the archive has "
              + (count == 1 ? "only version 1" : "versions 1 to " + count)
              + ". h2arc log lists them.");
    }
    VersionInfo info = versions().get(number - 1);
    return new StoredVersion(path, info, catalogue.members(info), reader);
  }

  public Version newest() {
    return version(versions().size());
  }

  /** Reads every row, file and array of every version, in flat memory, and checks its hash. */
  public void checkEverything() {
    Set<Integer> sightlines = new HashSet<>();
    for (VersionInfo version : versions()) {
      catalogue
          .members(version)
          .forEach(
              (name, member) -> {
                List<Blob> blobs =
                    new ArrayList<>(List.of(member.row().blob(VERSION_SIGHTLINE.RECIPE_SHA256)));
                if (sightlines.add(member.sightlineId())) {
                  blobs.addAll(reader.blobs(name, member));
                }
                blobs.stream().distinct().toList().parallelStream()
                    .forEach(blob -> reader.bytes(blob.sha256(), blob.size()));
              });
    }
  }

  /** The length of the file that was opened. */
  public long sizeBytes() {
    try {
      return file.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the bytes of the file that was opened, as they are; the stream stays open. */
  public void copyTo(OutputStream out) throws IOException {
    file.copyTo(out);
  }

  /** The same bytes, for a caller that takes them at its own pace. Closing it closes nothing. */
  @API(status = API.Status.INTERNAL)
  public InputStream bytes() {
    return Channels.newInputStream(file.channel());
  }

  VersionIndex catalogue() {
    return catalogue;
  }

  MountedFile file() {
    return file;
  }

  boolean hasOlderFormat() {
    return olderFormat;
  }

  @Override
  public void close() {
    reader.close();

    file.close();
  }
}
