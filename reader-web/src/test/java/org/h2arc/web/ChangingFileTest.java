package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Shelf;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Serving a file that a build replaces, or that is damaged. */
class ChangingFileTest {
  private final Samples samples = Samples.shared();
  private final Path copy;
  private final byte[] sound;

  ChangingFileTest(@TempDir Path folder) throws IOException {
    sound = Files.readAllBytes(samples.star());
    copy = Files.write(folder.resolve("star.mv.db"), sound);
  }

  @Test
  void theRootFollowsABuildUnlessAVersionWasNamed() {
    try (Reader reader = Samples.serve(copy, Path.of(copy + "@1"))) {
      Client client = new Client(reader.uri());
      assertThat(client.get("/").header("Location")).isEqualTo("/a/star/v/2");
      CompletableFuture<Void> build =
          CompletableFuture.runAsync(() -> Samples.addVersion(copy, List.of(samples.byWidths())));
      for (int i = 0; !build.isDone(); i++) {
        assertThat(
                client
                    .get(samples.link(Route.SPECTRUM).asking("from", "1050." + i).href())
                    .status())
            .isEqualTo(200);
      }
      build.join();

      assertThat(client.get("/").header("Location")).isEqualTo("/a/star/v/3");
      assertThat(client.get("/a/star/v/1").html().select(".masthead a").eachText()).contains("v3");
      assertThat(client.get("/a/star-2").header("Location")).isEqualTo("/a/star-2/v/1");
    }
  }

  @Test
  void aRequestUnderWayKeepsTheFileThatItStartedWith() throws IOException {
    try (Shelf shelf = Shelf.open(List.of(ArchiveRef.parse(copy.toString())));
        Shelf.Loan earlier = shelf.borrow()) {
      replace(Files.readAllBytes(samples.folder().resolve("survey.mv.db")));
      try (Shelf.Loan later = shelf.borrow()) {
        assertThat(later.archives().get(0).defaultVersion().info().sightlines()).contains("A");
      }
      assertThat(earlier.archives().get(0).version("1").sightline(samples.byWidths().name()))
          .isEqualTo(samples.byWidths());
    }
  }

  @Test
  void aFileCutShortIsRefusedAtTheStartAndOnEveryPageUntilItIsMended() throws IOException {
    try (Reader reader = Samples.serve(copy)) {
      Client client = new Client(reader.uri());
      assertThat(client.get("/a/star/v/1").status()).isEqualTo(200);
      replace(Arrays.copyOf(sound, sound.length / 2));

      assertThatThrownBy(() -> Samples.serve(copy))
          .isInstanceOf(H2arcException.class)
          .hasMessageContaining("damaged");
      addresses().forEach(address -> assertRefused(client.get(address)));
      replace(sound);
      assertThat(client.get("/a/star/v/1").status()).isEqualTo(200);
    }
  }

  @Test
  void theListOfArchivesNamesADamagedOneAndServesTheRest() throws IOException {
    try (Reader both = Samples.serve(copy, samples.folder().resolve("survey.mv.db"));
        Reader alone = Samples.serve(copy)) {
      replace(Arrays.copyOf(sound, sound.length / 2));
      Document page = new Client(both.uri()).get("/archives").html();
      assertThat(page.select("table.versions td:first-child").eachText())
          .containsExactly("survey@1", "survey@2");
      assertThat(page.select("table.refused").text()).contains("star.mv.db", "damaged");
      assertThat(page.select("a[href^=/a/star]")).isEmpty();
      assertThat(new Client(alone.uri()).get("/archives").html().select("table.refused"))
          .hasSize(1);
    }
  }

  @Test
  void afterABitFlipsEveryPageIsUnchangedUntilAllAreRefused() throws IOException {
    Random random = new Random(1);
    int refusedFiles = 0;
    try (Reader reader = Samples.serve(copy, samples.folder().resolve("survey.mv.db"))) {
      Client client = new Client(reader.uri());
      for (int trial = 0; trial < 8; trial++) {
        byte[] flipped = sound.clone();
        flipped[random.nextInt(flipped.length)] ^= (byte) (1 << random.nextInt(8));
        replace(flipped);
        boolean refused = false;
        for (String address : addresses()) {
          Response response = client.get(address);
          refused |= response.status() == 500;
          if (refused) {
            assertRefused(response);
          } else {
            assertThat(response.header("ETag"))
                .isEqualTo(samples.client().get(address).header("ETag"));
          }
        }
        refusedFiles += refused ? 1 : 0;
        assertThat(client.get("/diff?old=survey@2&new=survey@2").status()).isEqualTo(200);
      }
    }
    assertThat(refusedFiles).isPositive();
  }

  /** The download checks the whole file, so the pages after it know of any damage. */
  private List<String> addresses() {
    List<String> addresses = new ArrayList<>();
    for (Route route :
        List.of(
            Route.SIGHTLINE,
            Route.SPECTRUM,
            Route.LEVEL,
            Route.ARCHIVE_FILE,
            Route.SIGHTLINE,
            Route.HOME)) {
      addresses.add(samples.link(route).href());
    }
    addresses.add(samples.link(Route.LINES).as(Notation.CSV).href());
    addresses.add("/diff.json?old=star@1&new=star@1");
    return addresses;
  }

  private static void assertRefused(Response response) {
    assertThat(response.status()).isEqualTo(500);
    assertThat(response.text()).contains("star.mv.db").doesNotContain("fault in h2arc");
  }

  private void replace(byte[] content) throws IOException {
    Files.move(
        Files.write(copy.resolveSibling("next"), content),
        copy,
        StandardCopyOption.REPLACE_EXISTING);
  }
}
