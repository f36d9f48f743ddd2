package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.EnumSet;
import java.util.Set;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Route;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class CrawlTest {
  private final Samples samples = Samples.shared();
  private final Set<Route> reached = EnumSet.noneOf(Route.class);

  @Test
  void everyLinkWorksAndStaysOnTheServer() {
    Set<String> links = Crawler.crawl(this::inspect);

    assertThat(links).allMatch(Crawler::isLocal);
    assertThat(links.size()).as("addresses reached").isLessThan(2500);
    assertThat(EnumSet.complementOf(EnumSet.copyOf(reached))).containsExactly(Route.ARCHIVE);
  }

  private Response inspect(String address) {
    Response response = samples.client().get(address);
    assertThat(response.status())
        .as(() -> address + "\n" + response.text())
        .isEqualTo(address.equals("/") ? 302 : 200);
    assertThat(response.header("Content-Security-Policy")).startsWith("default-src 'none'");
    String path = address.replaceFirst("\\?.*", "");
    for (Route route : Route.values()) {
      if (path.matches(route.pattern().replaceAll("\\{\\w+}", "[^/]+"))) {
        reached.add(route);
      }
    }
    boolean simulated = path.startsWith("/a/star/v/");
    if (response.header("Content-Type").startsWith("text/html")) {
      inspectPage(address, response.html(), simulated);
    } else if (path.endsWith(".json")) {
      JsonObject json = response.json();
      assertThat(!path.startsWith("/a/") || json.get("simulated").getAsBoolean() == simulated)
          .as(address)
          .isTrue();
    } else if (path.endsWith(".csv") && simulated) {
      assertThat(response.text()).as(address).containsIgnoringCase("simulated");
    }
    return response;
  }

  private static void inspectPage(String address, Document page, boolean simulated) {
    assertThat(page.select("h1")).as(address).hasSize(1);
    assertThat(page.select("body script, img[src=x], [style]"))
        .as("markup from the archive in %s", address)
        .isEmpty();
    assertThat(page.select("[id]").eachAttr("id")).as(address).doesNotHaveDuplicates();
    assertThat(page.body().html())
        .as(address)
        .doesNotContainPattern("NaN|Infinity|\\bnull\\b|Optional\\[");
    if (address.startsWith("/a/")) {
      assertThat(page.select(".banner").text().contains("Simulated data"))
          .as(address)
          .isEqualTo(simulated);
    }
  }
}
