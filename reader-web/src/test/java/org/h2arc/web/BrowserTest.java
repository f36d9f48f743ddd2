package org.h2arc.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Segment;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.route.Route;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.WebDriverWait;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BrowserTest {
  private final Samples samples = Samples.shared();
  private final ChromeDriver browser = Chromium.start();

  /** The console also reports whatever the content security policy blocked. */
  @AfterEach
  void theConsoleIsEmpty() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
  }

  @AfterAll
  void quit() {
    browser.quit();
  }

  @Test
  void fromTable1ToThePixelsByKeyboard() {
    open("/a/star/v/1");
    find(".results a[href$='1/increasing']").sendKeys(Keys.ENTER);
    awaitAddress("/posteriors/1/increasing");
    find("[name=credible]").sendKeys("90", Keys.ENTER);
    awaitAddress("credible=90");
    find("[data-maps] .axes").sendKeys(Keys.ARROW_LEFT);
    await(() -> !texts(".readout").isEmpty());
    assertThat(find(".readout").getText())
        .containsPattern("log N.*: 1\\d\\.\\d+(?s).*increasing: .* per cell");
    find("table.lines a").sendKeys(Keys.ENTER);
    awaitAddress("/lines/");
    find("figcaption a").sendKeys(Keys.ENTER);
    awaitAddress("/spectrum/S1?from=");
  }

  @Test
  void aPublishedCopyLeadsFromTable1ToThePixelsWithoutAServer() throws IOException {
    browser.get(samples.publishedStar().resolve("index.html").toUri().toString());
    find(".results a[href$='1/increasing.html']").sendKeys(Keys.ENTER);
    awaitAddress("/posteriors/1/increasing.html");
    find("table.lines a").sendKeys(Keys.ENTER);
    awaitAddress("/lines/");
    String line = find(".choices [aria-current][href^=L]:not(.masthead *)").getText();
    find("figcaption a").sendKeys(Keys.ENTER);
    awaitAddress("/spectrum/S1/");
    assertThat(find("#spectrum").getText()).contains(line).doesNotContain("averaged", "Drag");
    assertThat(find("html").getDomAttribute("class")).isEqualTo("scripted");
  }

  @Test
  void theReadoutGivesThePixelsFluxWhereverThePointerIs() {
    Segment segment = samples.byWidths().observation().segments().get(0);
    double[] wavelengthA = segment.wavelengthA().toDoubles();
    open(
        samples
            .link(Route.SPECTRUM)
            .asking("from", "" + wavelengthA[290])
            .asking("to", "" + wavelengthA[310])
            .href());
    int exponent = Integer.parseInt(find(".y-label sup").getText().replace('−', '-'));
    for (int height : new int[] {-100, 100}) {
      new Actions(browser).moveToElement(find(".frame"), 0, height).perform();
      String flux = find(".readout").getText().replaceFirst("(?s).*: (\\S+) ±.*", "$1");
      assertThat(Double.parseDouble(flux + "e" + exponent))
          .isCloseTo(segment.flux().toDoubles()[300], withinPercentage(1));
    }
  }

  @Test
  void theSpectrumZoomsAndPansAndItsAddressFollows() {
    open(samples.link(Route.SPECTRUM).with("version", 2).href());
    Interval whole = drawnRange();
    Interval zoomed = after(() -> find("#spectrum").sendKeys("+"));
    assertThat(zoomed.length()).isCloseTo(0.4 * whole.length(), within(0.01));
    assertThat(zoomed.centre()).isCloseTo(whole.centre(), within(0.01));

    WebElement axes = find(".axes");
    double draggedA = zoomed.length() * 100 / axes.getRect().width;
    Interval panned = after(() -> new Actions(browser).dragAndDropBy(axes, -100, 0).perform());
    assertThat(panned.min()).isCloseTo(zoomed.min() + draggedA, within(0.02));
    assertThat(find(".choices a[href*='/S2']").getDomAttribute("href"))
        .contains("from=" + Numbers.fixed(panned.min(), 3));
    browser.navigate().refresh();
    assertThat(drawnRange()).isEqualTo(panned);
    assertThat(after(() -> find("button[value='0']").click()).length())
        .isCloseTo(whole.length(), within(0.01));
  }

  @Test
  void aSurveySortsByValueAndFilters() {
    open("/a/survey/v/2");
    browser.findElement(By.xpath("//th/button[contains(., 'log')]")).click();
    assertThat(texts(".sightlines a")).containsExactly("B", "A", "D", "C");
    find("[type=search]").sendKeys("16.");
    assertThat(texts(".sightlines tr:not([hidden]) a")).containsExactly("C");
  }

  @Test
  void aFilterFindsANameHoweverItIsSpacedAndOutlastsBack() {
    open("/a/survey/v/2?utm_source=x");
    find("[type=search]").sendKeys("9");
    assertThat(texts(".sightlines tr:not([hidden]) a")).as("B's column starts with 9").isEmpty();
    find("[type=search]").sendKeys(Keys.BACK_SPACE, "clo ud");
    assertThat(texts(".sightlines tr:not([hidden]) a")).hasSize(4);
    find("[type=search]").sendKeys(" b");
    find(".sightlines tr:not([hidden]) a").click();
    awaitAddress("/s/B");
    browser.navigate().back();
    await(() -> texts(".sightlines tr:not([hidden]) a").equals(List.of("B")));
    assertThat(find("[type=search]").getDomProperty("value")).isEqualTo("clo ud b");
  }

  @Test
  void versionsAreComparedThroughTheForm() {
    open("/archives");
    find("select[name=new] option[value='star@2']").click();
    find("form button").click();
    awaitAddress("/diff?");
    assertThat(find("h1").getText()).isEqualTo("Changes from star@1 to star@2");
  }

  @Test
  void noPageIsWiderThanAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", false));
    try {
      for (Route route :
          List.of(Route.SIGHTLINE, Route.SPECTRUM, Route.LINES, Route.LEVEL, Route.PROVENANCE)) {
        open(samples.link(route).href());
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
            .as(route.name())
            .isLessThanOrEqualTo(360);
      }
      for (String address : List.of("/a/survey/v/1", "/diff?old=star@1&new=star@2")) {
        open(address);
        assertThat(
                browser.executeScript(
                    "return [...document.querySelectorAll('.wordy td, .results td')].some(cell => cell.getBoundingClientRect().right > 360)"))
            .as(address)
            .isEqualTo(false);
      }
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  private Interval after(Runnable move) {
    String address = Objects.requireNonNull(browser.getCurrentUrl());
    move.run();
    await(() -> !address.equals(browser.getCurrentUrl()));
    return drawnRange();
  }

  private Interval drawnRange() {
    String[] ends = Objects.requireNonNull(find(".plot").getDomAttribute("data-x")).split(" ");
    return new Interval(Double.parseDouble(ends[0]), Double.parseDouble(ends[1]));
  }

  private void open(String address) {
    browser.get(samples.reader().uri() + address.substring(1));
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  private void awaitAddress(String part) {
    await(
        () ->
            String.valueOf(browser.getCurrentUrl()).contains(part)
                && "complete".equals(browser.executeScript("return document.readyState")));
  }

  private void await(BooleanSupplier condition) {
    new WebDriverWait(browser, Duration.ofSeconds(60), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .until(driver -> condition.getAsBoolean());
  }
}
