package org.h2arc.store;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FileBaseDefault;
import org.jspecify.annotations.Nullable;

/**
 * An open file that H2 knows only by a made-up name. H2 thus never parses a user's path, which may
 * hold settings after a {@code ;}; it reads the very file that was inspected, whatever is renamed
 * over it; and an interrupted thread, which would close a file channel, harms no other.
 */
final class MountedFile implements Closeable {
  /** Opens files for writing; tests put a full one in its place. */
  interface Disk {
    RandomAccessFile open(Path path) throws IOException;
  }

  static final Disk DISK = path -> new RandomAccessFile(path.toFile(), "rw");

  private final RandomAccessFile file;
  private final String name = MountedPath.newName();
  private volatile @Nullable IOException writeFailure;

  private MountedFile(RandomAccessFile file) {
    this.file = file;
  }

  static MountedFile forReading(Path path) throws IOException {
    return new MountedFile(new RandomAccessFile(path.toFile(), "r"));
  }

  /** An empty file, in place of whatever file or link was there. */
  static MountedFile create(Path path, Disk disk) throws IOException {
    Files.deleteIfExists(path);
    return new MountedFile(disk.open(Files.createFile(path)));
  }

  /** An empty file that even a kill does not leave behind, where an open file can be deleted. */
  static MountedFile scratch(Path path, Disk disk) throws IOException {
    MountedFile scratch = create(path, disk);
    if (!path.toFile().delete()) {
      path.toFile().deleteOnExit();
    }
    return scratch;
  }

  /** The name to give H2's storage engine. */
  String mount() {
    MountedPath.mount(name, this);
    return name;
  }

  synchronized long size() throws IOException {
    return file.length();
  }

  /** Reads up to the end of the buffer or of the file, and gives -1 beyond the file. */
  synchronized int read(ByteBuffer target, long position) throws IOException {
    file.seek(position);
    int count =
        file.read(target.array(), target.arrayOffset() + target.position(), target.remaining());
    target.position(target.position() + Math.max(0, count));
    return count;
  }

  private synchronized int write(ByteBuffer source, long position) throws IOException {
    int count = source.remaining();
    try {
      file.seek(position);
      file.write(source.array(), source.arrayOffset() + source.position(), count);
    } catch (IOException e) {
      writeFailure = e;
      throw e;
    }
    source.position(source.limit());
    return count;
  }

  private synchronized void truncate(long size) throws IOException {
    file.setLength(Math.min(size, file.length()));
  }

  /** H2 writes on threads of its own, and does not report every failure of theirs. */
  void checkWrites() throws IOException {
    IOException failure = writeFailure;
    if (failure != null) {
      throw failure;
    }
  }

  void copyTo(OutputStream out) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    long position = 0;
    while (read(buffer.clear(), position) > 0) {
      out.write(buffer.array(), 0, buffer.position());
      position += buffer.position();
    }
  }

  void copyTo(MountedFile target) throws IOException {
    copyTo(Channels.newOutputStream(target.channel()));
  }

  void flushToDisk() throws IOException {
    file.getFD().sync();
  }

  /** A view for H2, whose locks and closing leave the file as it is. */
  FileChannel channel() {
    return new FileBaseDefault() {
      @Override
      public synchronized int read(ByteBuffer target, long position) throws IOException {
        return MountedFile.this.read(target, position);
      }

      @Override
      public synchronized int write(ByteBuffer source, long position) throws IOException {
        return MountedFile.this.write(source, position);
      }

      @Override
      public long size() throws IOException {
        return MountedFile.this.size();
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        MountedFile.this.truncate(size);
      }

      @Override
      public FileLock tryLock(long position, long size, boolean shared) {
        return new FileLock(this, position, size, shared) {
          @Override
          public boolean isValid() {
            return true;
          }

          @Override
          public void release() {}
        };
      }
    };
  }

  @Override
  public synchronized void close() {
    MountedPath.unmount(name);
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
