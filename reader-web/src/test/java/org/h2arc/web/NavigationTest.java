package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class NavigationTest {
  private final Samples samples = Samples.shared();

  @Test
  void anotherVersionOpensOnTheSamePageOrTheNearestThatItHas() {
    Link level = samples.link(Route.LEVEL).asking("credible", "90");
    assertThat(versionLink(level.href(), 2)).isEqualTo(level.with("version", 2).href());
    Link fit = samples.link(Route.PROFILE_FIT).with("version", 2);
    assertThat(versionLink(fit.href(), 1)).isEqualTo(samples.link(Route.SIGHTLINE).href());
    assertThat(versionLink("/a/survey/v/2/s/B/provenance", 1)).isEqualTo("/a/survey/v/1");
  }

  @Test
  void onlyAnOlderVersionSaysThatItIsNotTheNewest() {
    Link lines = samples.link(Route.LINES);
    String newest = lines.with("version", 2).href();
    assertThat(page(lines.href()).select(".superseded a").attr("href")).isEqualTo(newest);
    assertThat(page(newest).select(".superseded")).isEmpty();
  }

  @Test
  void aReversedRangeKeepsTheFormAndAnEmptyOneSaysSo() {
    String spectrum = samples.link(Route.SPECTRUM).href();
    Response reversed = samples.client().get(spectrum + "?from=1050&to=1049");
    assertThat(reversed.html().select("#range input").eachAttr("value"))
        .containsExactly("1050", "1049");
    assertThat(page(spectrum + "?from=1&to=2").select(".message").text())
        .contains("No pixel", "1046.");
    assertThat(samples.client().get(spectrum + ".csv?from=1050&to=1049").status()).isEqualTo(400);
  }

  @Test
  void everyMaskIsListedAndTheStrongestLineIsNamedEvenAtTheEdge() {
    Document whole = page(samples.link(Route.SPECTRUM).href());
    assertThat(whole.select("table.masks td:last-child").eachText())
        .containsExactlyInAnyOrderElementsOf(whole.select("[class*=mask-] title").eachText())
        .isNotEmpty();
    // The band's strongest are R(0), at 1049.91 Å in this cloud, and R(1) beside it.
    for (String range : List.of("?from=1030&to=1070", "?from=1040&to=1049.95")) {
      Document zoomed = page(samples.link(Route.SPECTRUM).href() + range);
      assertThat(zoomed.select(".markers .c1:not(.if-wide)").text())
          .as(range)
          .containsPattern("L4-0 R\\([01]\\)");
    }
  }

  @Test
  void aSumHasAPageThatLeadsToItsTerms() {
    String sightline = "/a/survey/v/1/s/HD+93129A";
    String sum = page(sightline).select(".results a[href*=/sum/]").attr("href");
    assertThat(page(sum).select("h1").text()).contains("near+far");
    assertThat(page(sum).select(".results a").eachAttr("href"))
        .contains(sightline + "/c/near/posteriors", sightline + "/c/far/posteriors");
  }

  @Test
  void aLimitSortsByTheValueThatItShows() {
    Element limit = page("/a/survey/v/2").expectFirst("table.sightlines td.number:matches(<)");
    assertThat(Double.parseDouble(limit.attr("data-key")))
        .isCloseTo(Double.parseDouble(limit.text().replaceAll("[^\\d.]", "")), within(0.005));
  }

  @Test
  void aLevelLeadsToItsPosteriorAsData() {
    assertThat(page(samples.link(Route.LEVEL).href()).select("p.downloads a").eachAttr("href"))
        .anyMatch(address -> address.endsWith("/posteriors/1.json"))
        .anyMatch(address -> address.matches(".*/posteriors_.*\\.fits"));
  }

  private String versionLink(String address, int version) {
    return page(address).select(".masthead .choices a:contains(v" + version + ")").attr("href");
  }

  private Document page(String address) {
    return samples.client().get(address).html();
  }
}
