package org.h2arc.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.spectrum.FitsFixture;
import org.h2arc.builder.spectrum.FitsSpectraTest;
import org.h2arc.builder.spectrum.Spectra;
import org.h2arc.store.error.H2arcException;
import org.h2arc.testing.ChildJvm;
import org.h2arc.testing.Finished;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static final String NAMES = "WAVE FLUX ERROR";

  @TempDir private Path folder;

  /** Reads each file as a spectrum, in a process with a small heap, and prints the refusals. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          Spectra.read(InputSource.folder(Path.of("")).files("spectra", List.of(file)));
        } catch (H2arcException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  @Test
  void refusesUnderASmallHeap() throws IOException, InterruptedException {
    Map<String, String> causes = new LinkedHashMap<>();
    causes.put(sparse("huge.fits"), "bytes in a file");
    causes.put(gzipBomb("bomb.gz"), "bytes unpacked");
    causes.put(table("rows.fits", "D D D", 24, 2_000_000_000L, 24), "promises more data");
    causes.put(table("wide.fits", "200000000D D D", 24, 1, 24), "do not add up");
    causes.put(table("pixels.fits", "B B B", 3, 2_000_001, 6_000_003), "pixels");
    causes.put(write("heap.fits", FitsSpectraTest.variableLength(200_000_000).bytes()), "pixels");
    causes.put(
        voTable("array.xml", "", "<FIELD name='x' datatype='double' arraysize='50000x50000'/>"),
        "cells");
    causes.put(
        voTable(
            "entities.xml",
            "<!DOCTYPE VOTABLE [<!ENTITY a 'aaaa'><!ENTITY b '&a;&a;&a;'>]>",
            "&b;"),
        "self-contained");

    ProcessBuilder reader =
        ChildJvm.ofClass(
            SmallHeap.class,
            List.of("-Xmx48m", "-XX:+ExitOnOutOfMemoryError"),
            causes.keySet().toArray());
    String output = Finished.run(reader, folder).succeeds().out();

    causes.forEach(
        (file, cause) -> assertThat(output).containsPattern("(?m)^" + file + ".*" + cause));
  }

  @Test
  void everyLimitIsDocumentedWithItsValue() throws IOException {
    String page = Files.readString(Repository.path("docs/input-files.md"));
    for (Limits limit : Limits.values()) {
      assertThat(page)
          .contains("| " + limit.what() + " | " + String.format(Locale.ROOT, "%,d", limit.max()));
    }
  }

  private String sparse(String name) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES.max() + 1L);
    }
    return name;
  }

  /** A gigabyte of zeros, as gzip members one after another. */
  private String gzipBomb(String name) throws IOException {
    byte[] megabyte = TestInputs.gzip(new byte[1 << 20]);
    try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
      for (int i = 0; i < 1024; i++) {
        out.write(megabyte);
      }
    }
    return name;
  }

  private String table(String name, String forms, int rowBytes, long rows, int bytes)
      throws IOException {
    return write(
        name,
        TestInputs.gzip(
            FitsFixture.primary().rawTable(NAMES, forms, rowBytes, rows, new byte[bytes]).bytes()));
  }

  private String voTable(String name, String prolog, String content) throws IOException {
    return write(
        name,
        TestInputs.utf8(
            prolog + "<VOTABLE><RESOURCE><TABLE>" + content + "</TABLE></RESOURCE></VOTABLE>"));
  }

  private String write(String name, byte[] bytes) throws IOException {
    Files.write(folder.resolve(name), bytes);
    return name;
  }
}
