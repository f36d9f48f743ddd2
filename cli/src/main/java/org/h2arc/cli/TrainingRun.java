package org.h2arc.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.builder.pipeline.Survey;
import org.h2arc.store.ArchiveRef;
import org.h2arc.web.Reader;

/** Loads the classes that the common commands need, so that the launcher can have them shared. */
final class TrainingRun {
  private TrainingRun() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("h2arc-training");
    try {
      exercise(folder.resolve("example.mv.db"));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void exercise(Path archive) throws IOException {
    Survey.Options options = new Survey.Options("", ProgramVersion.current(), false);
    Survey.build(Example.AS_PUBLISHED.recipes(), archive, options, Survey.Listener.SILENT);
    PrintWriter discard = new PrintWriter(Writer.nullWriter());
    for (String command : List.of("results", "claims", "log")) {
      Main.run(new String[] {command, archive.toString()}, discard, discard);
    }
    try (Reader reader =
            Reader.start(List.of(ArchiveRef.parse(archive.toString())), "127.0.0.1", 0);
        InputStream page = reader.uri().toURL().openStream()) {
      page.readAllBytes();
    }
  }
}
