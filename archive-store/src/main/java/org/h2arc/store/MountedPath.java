package org.h2arc.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/** H2's view of the {@link MountedFile}s: a folder that holds them, and can hold nothing else. */
final class MountedPath extends FilePath {
  /** What H2 appends to the name in a JDBC URL. */
  static final String SUFFIX = ".mv.db";

  private static final String SCHEME = "h2arc";
  private static final String ROOT = SCHEME + ":/";
  private static final AtomicLong SERIAL = new AtomicLong();
  private static final Map<String, MountedFile> MOUNTED = new ConcurrentHashMap<>();

  static {
    FilePath.register(new MountedPath(ROOT));
  }

  private MountedPath(String name) {
    this.name = name;
  }

  static String newName() {
    return ROOT + "archive" + SERIAL.incrementAndGet() + SUFFIX;
  }

  static void mount(String name, MountedFile file) {
    MOUNTED.put(name, file);
  }

  static void unmount(String name) {
    MOUNTED.remove(name);
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    MountedFile file = MOUNTED.get(name);
    if (file == null) {
      throw new NoSuchFileException(name);
    }
    return file.channel();
  }

  @Override
  public long size() {
    try {
      return isRegularFile() ? open("r").size() : 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public FilePath getPath(String path) {
    return new MountedPath(path);
  }

  @Override
  public @Nullable FilePath getParent() {
    return isDirectory() ? null : new MountedPath(ROOT);
  }

  @Override
  public FilePath toRealPath() {
    return this;
  }

  @Override
  public boolean exists() {
    return isDirectory() || isRegularFile();
  }

  @Override
  public boolean isDirectory() {
    return name.equals(ROOT);
  }

  @Override
  public boolean isRegularFile() {
    return MOUNTED.containsKey(name);
  }

  @Override
  public boolean isAbsolute() {
    return true;
  }

  @Override
  public boolean canWrite() {
    return true;
  }

  @Override
  public long lastModified() {
    return 0;
  }

  @Override
  public List<FilePath> newDirectoryStream() {
    return List.of();
  }

  @Override
  public boolean createFile() {
    return false;
  }

  @Override
  public boolean setReadOnly() {
    return false;
  }

  /** H2 deletes only what it is about to create, and such files are mounted empty. */
  @Override
  public void delete() {}

  @Override
  public void createDirectory() {
    throw new UnsupportedOperationException("H2 asked for the folder " + name);
  }

  @Override
  public void moveTo(FilePath target, boolean atomicReplace) {
    throw new UnsupportedOperationException("H2 asked to move " + name);
  }
}
