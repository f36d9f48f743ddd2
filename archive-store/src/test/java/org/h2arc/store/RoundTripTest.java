package org.h2arc.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.h2arc.store.model.Sightline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
  @TempDir Path folder;

  @Test
  void everyRecordComesBackAsItWasWritten() {
    Path path = folder.resolve("star.mv.db");
    List<Sightline> written = List.of(Samples.full("Sk-70 32", 1), Samples.bare("BI 173", 2));
    ArchiveWriter.Outcome outcome = Samples.build(path, written.toArray(Sightline[]::new));

    try (Archive archive = Archive.open(path)) {
      assertEquals(List.of(outcome.version()), archive.versions());
      Version version = archive.newest();
      assertEquals(List.of("Sk-70 32", "BI 173"), version.info().sightlines());
      for (Sightline sightline : written) {
        Sightline read = version.sightline(sightline.name());
        assertEquals(sightline, read);
        assertEquals(sightline.summary(), version.summary(sightline.name()));
        assertEquals(Digests.of(sightline), version.digest(sightline.name()));
        assertEquals(Digests.of(sightline), Digests.of(read));
      }
      archive.checkEverything();
    }
  }
}
