package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Sightline;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProxyTest {
  private static final String PREFIX = "/user/a%40b.c/proxy/8080";

  private final Samples samples = Samples.shared();

  @Test
  void everyAddressCarriesThePrefixWhetherOrNotTheProxyStripsIt() {
    try (Reader reader = start(PREFIX + "/", "Hub.invalid:443")) {
      Client client = new Client(reader.uri());
      assertThat(reader.uri().getRawPath()).isEqualTo(PREFIX + "/");
      for (String root : List.of("/", PREFIX, PREFIX + "/")) {
        assertThat(client.get(root).header("Location")).isEqualTo(PREFIX + "/a/star/v/2");
      }
      for (String page : List.of(samples.link(Route.LEVEL).href(), "/archives", "/nothing")) {
        Response kept = client.send("GET", PREFIX + page, "hub.invalid");
        assertThat(kept.status()).isEqualTo(page.equals("/nothing") ? 404 : 200);
        assertThat(kept.body()).isEqualTo(client.get(page).body());
        assertThat(kept.text()).contains("=\"" + PREFIX).doesNotContainPattern("=\"/(?!user/)");
      }
      assertThat(client.send("GET", PREFIX + "/archives", "other.invalid").status()).isEqualTo(403);
    }
  }

  @Test
  void aPrefixOrHostThatCannotWorkIsRefused() {
    for (String prefix : List.of("http://hub.invalid/x", "//x", "/a b", "/{x}", "/../x", "/x?y")) {
      assertThatThrownBy(() -> start(prefix, "hub.invalid")).hasMessageStartingWith("--base-path");
    }
    for (String host : List.of("https://hub.invalid", "*", "", "hub.invalid/x")) {
      assertThatThrownBy(() -> start("", host)).hasMessageStartingWith("--allow-host");
    }
  }

  /** More of them than the server has threads, each larger than the sockets' buffers. */
  @Test
  void stalledDownloadsHoldNoThread(@TempDir Path folder) throws IOException {
    Path archive = folder.resolve("large.mv.db");
    Samples.addVersion(archive, List.of(withLargeInput(folder)));
    List<Socket> stalled = new ArrayList<>();
    try (Reader reader = Samples.serve(archive)) {
      Client client = new Client(reader.uri());
      for (int i = 0; i < 64; i++) {
        stalled.add(
            client.stallOn(i % 2 == 0 ? "/a/large/download" : "/a/large/v/1/s/L/inputs/noise"));
      }
      assertThat(client.get("/archives").status()).isEqualTo(200);
      // Had the page waited for a thread, the server would first have had to drop a download.
      assertThat(stalled.get(0).getInputStream().readAllBytes())
          .endsWith(Files.readAllBytes(archive));
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  private static Sightline withLargeInput(Path folder) throws IOException {
    byte[] noise = new byte[8 << 20];
    new Random(1).nextBytes(noise);
    Sightline small = Samples.byColumns(folder, "L", "15 +-0.1");
    Inputs inputs = small.inputs();
    InputFile file = new InputFile("noise", "noise", "noise", Blob.of(noise));
    return small.withInputs(new Inputs(inputs.recipe(), inputs.settings(), List.of(file)));
  }

  private Reader start(String prefix, String host) {
    List<ArchiveRef> star = List.of(ArchiveRef.parse(samples.star().toString()));
    return Reader.start(star, "127.0.0.1", 0, prefix, List.of(host));
  }
}
