package org.h2arc.builder.width;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.width.Spectrum.LINES;
import static org.h2arc.builder.width.Spectrum.cloud;

import java.util.List;
import java.util.Map;
import org.h2arc.builder.draft.RecipeDraft;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.Test;

class ForestWidthsTest {
  private static final Spectrum FOREST = Spectrum.flat(1030, 1115, 25, 5).withForest(130, 6);
  private static final String GRID =
      "[grid]\nlog_n = {min = 12, max = 20, step = 0.05}\nb = {min = 3, max = 9, step = 1}\nj_max = 1\n";

  private static ForestWidths.Measured measure(Spectrum atRest, String before, String after) {
    FirstPass firstPass = new FirstPass(atRest.scaled(3, 1e-17, 1e-17).observation(), LINES);
    Recipe recipe = Spectrum.recipe(0, before + GRID, after);
    assertThat(ForestWidths.suit(firstPass, recipe)).isTrue();
    return new ForestWidths(firstPass, recipe, H2Search.scan(firstPass)).measure().get(0);
  }

  private static boolean needsForestRules(Spectrum atRest) {
    FirstPass firstPass = new FirstPass(atRest.scaled(3, 1e-17, 1e-17).observation(), LINES);
    return new ForestWidths(firstPass, Spectrum.recipe(0, GRID, ""), H2Search.scan(firstPass))
        .isNeeded();
  }

  @Test
  void aRedshiftedSpectrumThatShowsNoForestKeepsThePapersRules() {
    assertThat(needsForestRules(Spectrum.flat(1030, 1115, 25, 5).with(cloud(0, 5, 14.5, 14.9))))
        .isFalse();
    assertThat(needsForestRules(FOREST)).isTrue();
  }

  private static Distribution column(ForestWidths.Measured cloud, int j) {
    return cloud.likelihoods().get(j).grid().normalised().rowMarginal();
  }

  private static double wavelengthA(String line) {
    return LINES.transition(line).orElseThrow().wavelengthA();
  }

  @Test
  void aFuseSpectrumKeepsThePapersRules() {
    FirstPass firstPass = new FirstPass(FOREST.scaled(1.06, 1, 1).observation(), LINES);
    assertThat(ForestWidths.suit(firstPass, Spectrum.recipe(0, "", ""))).isFalse();
  }

  @Test
  void aCloudIsMeasuredThroughTheForestAndPassesBothTests() {
    ForestWidths.Measured cloud = measure(FOREST.with(cloud(0, 5, 14.5, 14.9)), "", "");
    assertThat(column(cloud, 0).quantile(0.5)).isCloseTo(14.5, within(0.15));
    assertThat(column(cloud, 1).quantile(0.5)).isCloseTo(14.9, within(0.15));
    assertThat(cloud.tests()).extracting(DetectionTest::j).containsExactly(null, 0, 1);
    assertThat(cloud.tests()).allMatch(DetectionTest::passed);
  }

  @Test
  void oneCleanLineSetsALimitWhenForeignLinesCoverTheOthers() {
    Spectrum covered = Spectrum.flat(1030, 1115, 25, 5);
    for (int band : new int[] {0, 1, 2, 3, 5}) {
      covered = covered.withBroadLine(wavelengthA("L" + band + "-0 R(0)"), 5);
    }
    ForestWidths.Measured cloud = measure(covered, "", "");
    assertThat(cloud.likelihoods()).allMatch(level -> level.deltaChiSquare() < 9);
    assertThat(column(cloud, 0).quantile(0.95)).isLessThan(13.6);
    assertThat(cloud.widths())
        .filteredOn(line -> line.j() == 0 && line.mean() != null)
        .extracting(LineWidth::line)
        .containsExactly("L4-0 R(0)");
  }

  @Test
  void aSignalInOneLineIsALimitAboveIt() {
    // The other lines of J = 0 are masked, so nothing refutes this one.
    StringBuilder dropped = new StringBuilder();
    for (int band : new int[] {0, 1, 2, 3, 5}) {
      dropped.append("[[line]]\nname = 'L" + band + "-0 R(0)'\nuse = false\nreason = 'test'\n");
    }
    Spectrum spectrum = Spectrum.flat(1030, 1115, 25, 5).withLine(wavelengthA("L4-0 R(0)"), 0.6);
    ForestWidths.Measured cloud = measure(spectrum, "", dropped.toString());
    assertThat(cloud.likelihoods().get(0).deltaChiSquare()).isLessThan(9);
    assertThat(column(cloud, 0).quantile(0.95)).isGreaterThan(14.4);
    assertThat(cloud.tests())
        .filteredOn(test -> Integer.valueOf(0).equals(test.j()))
        .singleElement()
        .matches(test -> !test.survivesLineLoss() && test.lineLoss().line().equals("L4-0 R(0)"));
    assertThat(cloud.notices()).extracting(Notice::code).containsExactly("signal-unconfirmed");
  }

  @Test
  void aDampedCloudGetsNoLimit() {
    ForestWidths.Measured cloud = measure(FOREST.with(cloud(0, 5, 19.6, 19.8, 17, 16)), "", "");
    assertThat(cloud.likelihoods()).noneMatch(LevelLikelihood::isConstrained);
    assertThat(cloud.notices()).extracting(Notice::code).contains("too-damped");
  }

  @Test
  void withNoUsableLineTheRejectedOnesAreKept() {
    ForestWidths.Measured cloud = measure(FOREST.scaled(1, 1, 60), "", "");
    assertThat(cloud.widths()).isNotEmpty().noneMatch(LineWidth::used);
    assertThat(cloud.notices()).extracting(Notice::code).containsExactly("no-usable-line");
  }

  @Test
  void theDampedAbsorberOfQ0000HasOnlyALimit() {
    String file = SharedData.path("data/spectra/Q0000-263_XQ100_uvb.fits").toString();
    RecipeDraft draft =
        RecipeDraft.of(
            List.of(file), Map.of("redshift", "3.3901"), InputSource.folder(SharedData.path("")));
    assertThat(draft.search().peaks()).noneMatch(peak -> peak.accepted());
    assertThat(draft.toml()).contains("\nmethod = \"profile\"", "\nspecies = [\"H I\"]");
    String byWidths = draft.toml().replace("\"profile\"", "\"widths\"").replace("\nspecies", "\n#");
    Result total = Built.recipe(byWidths, Map.of()).result(Model.AVERAGED, "logN_H2");
    assertThat(total.status()).isEqualTo(Status.UPPER_LIMIT);
    // At ten times the resolution, the published limit is 14.15.
    assertThat(total.value().p95()).isBetween(14.15, 17.5);
  }
}
