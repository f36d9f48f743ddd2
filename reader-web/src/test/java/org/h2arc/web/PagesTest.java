package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.store.Archive;
import org.h2arc.store.diff.DiffJson;
import org.h2arc.store.diff.Differ;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.ProfileWindow;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Summary;
import org.h2arc.web.Client.Response;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That the pages and their twins say what the archive holds. */
class PagesTest {
  private final Samples samples = Samples.shared();
  private final Client client = samples.client();
  private final Component component = samples.byWidths().components().get(0);

  @Test
  void everyEntryOfTable1LeadsOnAndALevelsLeadsToItsPixels() {
    Document overview = client.get("/a/star/v/1").html();
    assertThat(overview.select("h1").text()).endsWith(samples.byWidths().name());
    assertThat(overview.select(".results td"))
        .allMatch(td -> td.text().equals("…") || !td.select("a").isEmpty());

    Document level = follow(overview, ".results tr:contains(J = 1) td:last-child a");
    assertThat(level.select("[aria-current]").eachText()).contains("J = 1", "Averaged");
    Document line = follow(level, "table.lines a");
    assertThat(line.select(".panels path.data")).hasSize(2);
    assertThat(line.select("path.window, path.area.continuum, path.mask-h2")).hasSizeGreaterThan(6);
    assertThat(follow(line, "figcaption a").select("#spectrum text").eachText())
        .anyMatch(text -> text.contains("L4-0"));
  }

  @Test
  void aHeadlineLeadsToTheWarningsThatReachIt(@TempDir Path folder) {
    Path archive = folder.resolve("warned.mv.db");
    Samples.addVersion(
        archive,
        List.of(
            withNotices(
                samples.byWidths(),
                Notice.warning(Stage.EXCITATION, "another", "Of another cloud."),
                Notice.assumption(Stage.EXCITATION, component.name(), "Only assumed."),
                Notice.warning(Stage.POSTERIOR, component.name(), "At the grid's edge."))));
    try (Reader reader = Samples.serve(archive)) {
      Document page = new Client(reader.uri()).get("/a/warned/v/1").html();
      assertThat(page.select(".headlines dt")).hasSize(2);
      assertThat(page.select(".headlines div:has(.caution) dt").text())
          .isEqualTo("log N(H2) [cm−2] T01 [K]");
      String anchor = page.expectFirst(".caution a").attr("href").replaceFirst(".*#", "#");
      assertThat(page.expectFirst(anchor).text()).endsWith("At the grid's edge.");
    }
  }

  @Test
  void plotsOfSimulatedDataAreMarkedAndNoOthers() {
    String marked = "[data-simulated] .plot";
    assertThat(client.get(samples.link(Route.LEVEL).href()).html().select(marked)).isNotEmpty();
    assertThat(client.get("/diff?old=star@1&new=star@2").html().select(marked)).isNotEmpty();
    Document real = client.get("/diff?old=survey@1&new=survey@1").html();
    assertThat(real.select(".plot")).isNotEmpty();
    assertThat(real.select(marked)).isEmpty();
  }

  @Test
  void aNumberInATwinSaysHowToReadIt() {
    JsonObject fraction = client.get("/a/survey/v/1/s/~2E~2E/c/HVC/fraction.json").json();
    assertThat(fraction.get("h2_status").getAsString()).isEqualTo("measured");
    JsonObject limit =
        rows(Link.of(Route.VERSION).with("archive", "survey").with("version", 2), "sightlines")
            .get(0);
    assertThat(limit.get("logN_H2_status").getAsString()).isEqualTo("upper-limit");
    assertThat(limit.get("logN_H2_multimodal").getAsBoolean()).isFalse();
  }

  @Test
  void resultsAreThoseOfTheCommandLine() {
    assertThat(twin(samples.link(Route.SIGHTLINE), Notation.CSV).text())
        .isEqualTo(ResultsTable.csv(List.of(samples.byWidths().summary())));
  }

  @Test
  void widthsKeepEveryDigit() {
    List<JsonObject> rows = rows(samples.link(Route.LINES), "lines");
    assertThat(rows).hasSameSizeAs(component.widths());
    LineWidth used = component.widths().stream().filter(LineWidth::used).findFirst().orElseThrow();
    JsonObject row = rows.get(component.widths().indexOf(used));
    assertThat(row.get("ew_mA").getAsDouble())
        .isEqualTo(Objects.requireNonNull(used.mean()).milliAngstrom());
  }

  @Test
  void anyCredibleLevelGivesItsIntervalAndOneContour() {
    Link link = samples.link(Route.LEVEL_MODEL).with("model", "same").asking("credible", "50");
    Distribution logN = component.posterior(Model.SAME).orElseThrow().levels().get(1).logN();
    JsonObject row = rows(link, "intervals").get(0);

    assertThat(logN.cumulative(row.get("log_n_low").getAsDouble())).isCloseTo(0.25, within(1e-9));
    assertThat(logN.cumulative(row.get("log_n_high").getAsDouble())).isCloseTo(0.75, within(1e-9));
    assertThat(client.get(link.href()).html().select("path.contour.same")).hasSize(1);
  }

  @Test
  void aPosteriorMapSumsToTheStoredMarginal() {
    JsonObject json = twin(samples.link(Route.LEVEL), Notation.JSON).json();
    double[][] mass =
        new Gson()
            .fromJson(
                json.getAsJsonObject("posteriors").getAsJsonObject("increasing").get("mass"),
                double[][].class);
    double[] stored =
        component
            .posterior(Model.INCREASING)
            .orElseThrow()
            .levels()
            .get(1)
            .logN()
            .mass()
            .toDoubles();

    assertThat(Arrays.stream(mass).mapToDouble(row -> Arrays.stream(row).sum()).toArray())
        .containsExactly(stored, within(1e-5));
  }

  @Test
  void aProfileWindowLeadsToItsModelAndResiduals() {
    Link fit = samples.link(Route.PROFILE_FIT).with("version", 2);
    ProfileWindow first =
        Objects.requireNonNull(samples.byProfile().spectroscopy()).windows().get(0);
    assertThat(rows(fit, "windows").get(0).get("chi_square").getAsDouble())
        .isEqualTo(first.chiSquare());

    Document window = follow(client.get(fit.href()).html(), "table.windows a");
    assertThat(window.select("path.fit, .plot.low path.data")).hasSize(2);
    JsonObject pixel = rows(fit.to(Route.SPECTRUM), "pixels").get(first.firstPixel());
    assertThat(pixel.get("model").getAsDouble()).isEqualTo(first.model().toDoubles()[0]);
  }

  @Test
  void aDiffOverlaysBothVersionsAndItsJsonIsTheCommandLines() {
    Document page = client.get("/diff?old=star@1&new=star@2").html();
    assertThat(page.select("path.contour.old")).isNotEmpty();
    assertThat(page.select("path.contour.new")).isNotEmpty();
    assertThat(page.select("table.changes tr").eachText()).contains("method widths profile");
    try (Archive archive = Archive.open(samples.star())) {
      assertThat(client.get("/diff.json?old=star@1&new=star@2&tolerance=0.5").text())
          .isEqualTo(DiffJson.write(Differ.compare(archive.version(1), archive.version(2), 0.5)));
    }
  }

  @Test
  void aSurveyListsItsSightlinesAndItsFailures() {
    Document page = client.get("/a/survey/v/2").html();
    assertThat(page.select("table.sightlines td:first-child").eachText())
        .containsExactly("A", "B", "C", "D");
    assertThat(page.select("table.failures td").eachText())
        .containsExactly("<script>.toml", "line 3: <img src=x> is no key");
  }

  @Test
  void downloadsAreTheExactBytesAndNeverAPage() throws IOException {
    Response input = client.get(samples.link(Route.INPUT_FILE).with("key", "spectra.1").href());
    assertThat(input.body()).isEqualTo(Files.readAllBytes(samples.folder().resolve("one #1.txt")));
    assertThat(input.header("Content-Type")).isEqualTo("application/octet-stream");
    assertThat(input.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"one _1.txt\"; filename*=UTF-8''one%20%231.txt");
    assertThat(client.get("/a/star/download").body()).isEqualTo(Files.readAllBytes(samples.star()));
  }

  private static Sightline withNotices(Sightline sightline, Notice... notices) {
    Summary old = sightline.summary();
    Summary summary =
        new Summary(
            old.name(),
            old.simulated(),
            old.position(),
            old.frame(),
            old.redshift(),
            old.lsrCorrectionKms(),
            old.clouds(),
            old.results(),
            old.claims(),
            List.of(notices));
    return new Sightline(
        summary,
        sightline.inputs(),
        sightline.lines(),
        sightline.observation(),
        sightline.spectroscopy(),
        sightline.search(),
        sightline.components());
  }

  private Document follow(Document page, String selector) {
    Element link = page.expectFirst(selector);
    return client.get(link.attr("href")).html();
  }

  private Response twin(Link link, Notation notation) {
    return client.get(link.as(notation).href());
  }

  private List<JsonObject> rows(Link link, String table) {
    return twin(link, Notation.JSON).json().getAsJsonArray(table).asList().stream()
        .map(row -> row.getAsJsonObject())
        .toList();
  }
}
