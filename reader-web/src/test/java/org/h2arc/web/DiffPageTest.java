package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class DiffPageTest {
  private final Client client = Samples.shared().client();

  @Test
  void aSightlineOfASurveyHasItsOwnSummaryAndAWayBack() {
    Document whole = client.get("/diff?old=survey@1&new=survey@2").html();
    Document one =
        client.get(whole.expectFirst("nav.choices a:matchesOwn(^C$)").attr("href")).html();

    assertThat(whole.expectFirst(".abstract").text()).contains("5 of 6 sightlines changed");
    assertThat(whole.select(".plot")).as("of A, which is unchanged").isEmpty();
    assertThat(one.expectFirst(".abstract").text())
        .contains("sightline C gained")
        .doesNotContain("sightline B");
    assertThat(one.expectFirst("a:contains(Back to all)").attr("href")).doesNotContain("sightline");
    assertThat(client.get("/diff?old=survey@1&new=survey@2&sightline=A").html().text())
        .contains("No difference in A.");
  }

  @Test
  void aToleranceSaysWhatItLeftOutAndALineLinksToItsPage() {
    Document page = client.get("/diff?old=star@1&new=star@2&tolerance=1000").html();

    assertThat(page.select("h2").text()).contains("Posteriors");
    assertThat(page.text()).containsPattern("Within the tolerance, and not listed: \\d+ changes");
    assertThat(page.select("table.changes a[href*=/lines/]")).isNotEmpty();
  }

  @Test
  void theFormStartsWithTwoVersionsOfOneArchive() {
    assertThat(client.get("/archives").html().select("form option[selected]").eachText())
        .containsExactly("star@1", "star@2");
  }
}
