package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpTest {
  private final Samples samples = Samples.shared();
  private final Client client = samples.client();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /nothing                                 | 404 | nothing at this address
          /static/Reader.class                     | 404 | no file
          /a/moon/v/1                              | 404 | Choose from star, survey
          /a/star/v/3                              | 404 | Choose from 1, 2
          /a/star/v/99999999999999999999           | 404 | no version
          /a/star/v/one                            | 400 | whole number
          /a/star/v/1/s/~3Cb~3E                    | 404 | no sightline "<b>"
          /a/star/v/1/s/~G                         | 400 | hexadecimal
          /a/survey/v/2/s/A/spectrum/S1            | 404 | not part of this analysis
          /a/survey/v/2/s/A/c/cloud/posteriors     | 404 | not part of this analysis
          /a/survey/v/2/s/A/c/mist/excitation      | 404 | no component
          S/fit                                    | 404 | not part of this analysis
          S/spectrum/S9                            | 404 | Choose from S1, S2
          S/spectrum/S1?from=NaN                   | 400 | must be a number
          S/spectrum/S1?from=1050f                 | 400 | must be a number
          S/spectrum/S1?from=1050&to=1049          | 400 | must be less than
          S/spectrum/S1?from=1&from=2              | 400 | one well-formed value
          S/figures/nothing.svg                    | 404 | no figure
          S/inputs/passwd                          | 404 | no key
          C/lines/L99                              | 404 | no line
          C/posteriors/9                           | 404 | Choose from 0, 1, 2, 3
          C/posteriors/1/combined                  | 404 | no model
          C/posteriors/1?credible=100              | 400 | from 0.01 to
          /diff                                    | 400 | such as star@1
          /diff?old=star@1&new=star@7              | 404 | no version
          /diff?old=star@1&new=star@2&tolerance=-1 | 400 | must be a number
          /diff?old=star@1&new=star@2&model=best   | 400 | increasing
          """)
  void aRefusalSaysWhy(String address, int status, String phrase) {
    String sightline = samples.link(Route.SIGHTLINE).href() + "/";
    String component = samples.link(Route.LINES).href().replaceFirst("lines$", "");
    Response response =
        client.get(address.replaceFirst("^S/", sightline).replaceFirst("^C/", component));

    assertThat(response.status()).isEqualTo(status);
    assertThat(response.html().select(".message").text()).contains(phrase);
  }

  @Test
  void aTwinIsRefusedInItsOwnNotation() {
    assertThat(client.get("/a/star/v/3.json").json().get("error").getAsString())
        .contains("no version");
    assertThat(client.get("/a/star/v/1.csv?table=x").text()).startsWith("There is no table \"x\"");
  }

  @Test
  void aCitedLinkOpensWhateverWasAddedToIt() {
    assertThat(client.get("/a/star/v/1?utm_source=x&via=a&via=b").body())
        .isEqualTo(client.get("/a/star/v/1").body());
    assertThat(client.get("/a/star/v/1.csv?utm_source=x&fbclid=y").status()).isEqualTo(200);
    assertThat(client.get("/a/star/v/1.csv?tabel=x").text()).contains("takes table");
  }

  @Test
  void aRangeWithNoPixelsIsAnEmptyPlot() {
    for (String range :
        List.of(
            "?from=1&to=2", "?from=1050.0001&to=1050.0001000001", "?from=0&to=1e6", "?from=&to=")) {
      assertThat(client.get(samples.link(Route.SPECTRUM).href() + range).status())
          .as(range)
          .isEqualTo(200);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost, 200",
    "LOCALHOST:9000, 200",
    "[::1]:80, 200",
    "elsewhere.invalid, 403",
    "localhost.elsewhere.invalid, 403",
    "127.0.0.1.invalid:80, 403"
  })
  void onlyItsOwnHostNamesAreAnswered(String host, int status) {
    Response response = client.send("GET", "/archives.json", host);
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.text().contains("survey")).isEqualTo(status == 200);
  }

  @Test
  void anotherAddressIsAdmittedByItsNameOrByItself() {
    HostGuard guard = new HostGuard("Desk.invalid", InetAddress.getLoopbackAddress(), List.of());
    assertThat(guard.admits("desk.invalid:8080", "192.0.2.1")).isTrue();
    assertThat(guard.admits("192.0.2.1", "192.0.2.1")).isTrue();
    assertThat(guard.admits("[2001:db8::1]:80", "[2001:db8:0:0:0:0:0:1]")).isTrue();
    assertThat(guard.admits("192.0.2.2", "192.0.2.1")).isFalse();
    assertThat(guard.admits(null, "192.0.2.1")).isFalse();
  }

  @Test
  void itOnlyReads() {
    String host = client.server().getAuthority();
    assertThat(client.send("DELETE", "/a/star", host).status()).isEqualTo(405);
    for (String address : List.of("/a/star/v/1", "/a/star/download")) {
      Response head = client.send("HEAD", address, host);
      assertThat(head.body()).isEmpty();
      assertThat(head.header("Content-Length")).isEqualTo("" + client.get(address).body().length);
    }
  }

  @Test
  void aKnownEntityTagSavesTheBody() {
    String known = "If-None-Match: " + client.get("/a/star/v/1").header("ETag");
    assertThat(client.get("/a/star/v/1", known).status()).isEqualTo(304);
    assertThat(client.get("/a/star/v/2", known).status()).isEqualTo(200);
  }

  @Test
  void clientsThatHangUpDisturbNoOther() {
    IntStream.range(0, 24)
        .parallel()
        .forEach(
            i -> {
              String fresh = samples.link(Route.SPECTRUM).asking("from", "1047." + i).href();
              client.hangUpOn(i % 2 == 0 ? "/a/star/download" : fresh);
              assertThat(client.get(fresh + "1").text()).contains("</html>");
            });
  }

  @Test
  void aPortInUseOrAnImpossibleOneIsExplained() {
    List<ArchiveRef> star = List.of(ArchiveRef.parse(samples.star().toString()));
    int port = client.server().getPort();
    assertThatThrownBy(() -> Reader.start(star, "127.0.0.1", port))
        .isInstanceOf(H2arcException.class)
        .hasMessageContainingAll("port " + port, "--port");
    assertThatThrownBy(() -> Reader.start(star, "127.0.0.1", 70000))
        .hasMessageContaining("no port 70000");
  }
}
