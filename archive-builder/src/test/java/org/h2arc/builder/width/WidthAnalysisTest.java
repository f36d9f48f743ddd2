package org.h2arc.builder.width;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.h2arc.builder.TestInputs.codes;
import static org.h2arc.builder.TestInputs.concerns;
import static org.h2arc.builder.TestInputs.withCode;
import static org.h2arc.builder.width.Spectrum.LINES;
import static org.h2arc.builder.width.Spectrum.cloud;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.h2arc.builder.lines.EquivalentWidths;
import org.h2arc.builder.simulation.TrueCloud;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Calibration;
import org.h2arc.store.model.ContinuumFit;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.SegmentWidth.Technique;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidthAnalysisTest {
  private static final TrueCloud CLOUD = cloud(30, 6, 15, 15.5, 14.6, 14.4);
  private static final Spectrum EMPTY = Spectrum.flat(1042, 1112, 20, 1);
  private static final Spectrum CLOUDY = EMPTY.with(CLOUD);
  private static final MeasuredWidths PLAIN = CLOUDY.measure(30);

  private static final int ODD_TRIALS = 40;

  /** A strong line with no neighbour. */
  private static final String LONE = "L4-0 P(2)";

  private static final double LONE_A =
      CLOUDY.observation().observedA(transition(LONE).wavelengthA(), 30);

  @Test
  void widthsScatterAboutTheTruthAsTheirErrorsSay() {
    double[] pulls =
        IntStream.range(0, 6)
            .mapToObj(seed -> Spectrum.flat(1042, 1112, 12, seed).with(CLOUD))
            .map(spectrum -> spectrum.times(a -> 1 + 0.2 * StrictMath.sin(a)).measure(30))
            .flatMapToDouble(measured -> Arrays.stream(pulls(measured)))
            .toArray();
    assertThat(pulls.length).isGreaterThan(200);
    assertThat(Arrays.stream(pulls).average().orElseThrow()).isCloseTo(0, within(0.25));
    assertThat(Math.sqrt(Arrays.stream(pulls).map(z -> z * z).average().orElseThrow()))
        .isCloseTo(1, within(0.15));
  }

  @Test
  void everyLineInTheDataHasAFate() {
    List<String> covered =
        LINES.h2().stream()
            .filter(
                line -> line.j() <= 4 && line.wavelengthA() > 1042 && line.wavelengthA() < 1111.8)
            .map(Transition::name)
            .toList();
    assertThat(lines(PLAIN))
        .extracting(LineWidth::line)
        .containsExactlyInAnyOrderElementsOf(covered);
    assertThat(lines(PLAIN))
        .allMatch(line -> !line.reason().isBlank() && line.used() == (line.mean() != null));
  }

  @Test
  void strongLinesAreFittedAndUndetectedOnesIntegratedAndKeptWhateverTheirSign() {
    assertThat(segment(PLAIN, "L4-0 R(1)").technique()).isEqualTo(Technique.GAUSSIAN_FIT);
    assertThat(segment(PLAIN, "L4-0 R(4)").technique()).isEqualTo(Technique.INTEGRATION);
    assertThat(lines(PLAIN)).anyMatch(line -> line.used() && mean(line).milliAngstrom() < 0);
    SegmentWidth lone = segment(PLAIN, LONE);
    assertThat(
            StrictMath.hypot(
                requireNonNull(lone.noiseErrorMilliAngstrom()),
                requireNonNull(lone.continuumErrorMilliAngstrom())))
        .isCloseTo(requireNonNull(lone.width()).errorMilliAngstrom(), within(1e-9));
  }

  @ParameterizedTest(name = "wavelengths times {0}, fluxes times {1}")
  @CsvSource({"1, 1e-30", "1, 1e25", "1.557, 1e-16", "3.8, 1"})
  void widthsAreRestFrameAndFreeOfTheFluxUnit(double redshifted, double unit) {
    Width expected = mean(line(PLAIN, LONE));
    Width width = mean(line(CLOUDY.scaled(redshifted, unit, unit).measure(30), LONE));
    assertThat(width.milliAngstrom())
        .isCloseTo(expected.milliAngstrom(), within(0.5 * expected.errorMilliAngstrom()));
  }

  @Test
  void aWrongVelocityIsMeasuredAsAnOffsetUnlessTheRecipeForbidsIt() {
    assertThat(CLOUDY.measure(21).spectroscopy().calibrations())
        .allSatisfy(region -> assertThat(region.offsetKms()).isCloseTo(9, within(1.5)));
    assertThat(CLOUDY.measure(21, "fit_offsets = false", "").spectroscopy().calibrations())
        .allMatch(region -> region.offsetKms() == 0);
  }

  @Test
  void understatedErrorsAreScaledUnlessTheRecipeForbidsIt() {
    Spectrum understated = CLOUDY.scaled(1, 1, 0.5);
    assertThat(understated.measure(30).spectroscopy().calibrations())
        .allSatisfy(region -> assertThat(region.noiseFactor()).isCloseTo(2, within(0.35)));
    assertThat(understated.measure(30, "scale_errors = false", "").spectroscopy().calibrations())
        .extracting(Calibration::noiseFactor)
        .containsOnly(1.0);
  }

  @Test
  void aMildBlendIsFittedAndAnUnresolvedOneReported() {
    String other = "[[component]]\nname = 'B'\nfit = false\nvelocity = ";
    MeasuredWidths mild = CLOUDY.with(cloud(68, 6, 15, 15.5, 15, 14.4)).measure(30, "", other + 68);
    assertThat(segment(mild, LONE).gaussians())
        .extracting(SegmentWidth.Gaussian::label)
        .containsExactly("A " + LONE, "B " + LONE);
    assertThat(pull(line(mild, LONE))).isCloseTo(0, within(3.0));

    MeasuredWidths close =
        CLOUDY.with(cloud(42, 6, 15, 15.5, 15, 14.4)).measure(30, "", other + 42);
    assertThat(withCode(NoticeCode.CLOUDS_UNRESOLVED, close.notices()))
        .extracting(Notice::component)
        .containsExactly("A");
  }

  @Test
  void aSharpSpectrumSeparatesCloseCloudsAndNamesOneThatIsLeftOut() {
    Spectrum sharp =
        Spectrum.flat(1040, 1080, 25, 3)
            .resolving(7)
            .with(cloud(5, 2, 14.8, 15.2, 14.3, 14), cloud(25, 3, 14.2, 14.7, 14, 13.8));
    assertThat(codes(sharp.measure(5, "", "[[component]]\nname = 'B'\nvelocity = 25").notices()))
        .doesNotContain("clouds-unresolved");
    assertThat(withCode(NoticeCode.UNLISTED_H2, sharp.measure(5).notices()))
        .anyMatch(notice -> notice.text().contains("+25 km/s"));
  }

  @Test
  void aLineUnderAnotherCloudsLineIsRejected() {
    String other = "[[component]]\nname = 'B'\nfit = false\nvelocity = -140";
    MeasuredWidths measured =
        CLOUDY.with(cloud(-140, 5, 15, 15.5, 14.6, 14.4)).measure(30, "", other);
    assertThat(line(measured, "L4-0 R(0)").reason()).isEqualTo("blended with B L4-0 R(1)");
  }

  @Test
  void aNeighbourThatHoldsNothingBlendsNothing() {
    MeasuredWidths measured =
        CLOUDY.measure(30, "", "[[component]]\nname = 'B'\nfit = false\nvelocity = -140");
    assertThat(line(measured, "L4-0 R(0)").used()).isTrue(); // B's R(1) would lie on it.
  }

  @Test
  void aCloudThatTheRecipeLacksIsMaskedAndReported() {
    MeasuredWidths measured = CLOUDY.with(cloud(205, 5, 15.5, 16, 15, 14.8)).measure(30);
    assertThat(withCode(NoticeCode.UNLISTED_H2, measured.notices()))
        .anyMatch(notice -> notice.text().matches(".* \\+20[456] km/s.*"));
    assertThat(pulls(measured).length).isGreaterThan(25);
    assertThat(Arrays.stream(pulls(measured)).average().orElseThrow()).isCloseTo(0, within(0.5));
    assertThat(lines(measured)).noneMatch(line -> line.reason().startsWith("outlier"));
  }

  @Test
  void aChanceLineIsAnOutlier() {
    assertThat(line(EMPTY.withLine(LONE_A, 0.7).measure(30), LONE).reason()).startsWith("outlier");
  }

  @Test
  void aChanceLineUnderALevelsOnlyLineIsNoDetection() {
    MeasuredWidths measured = Spectrum.flat(1052.5, 1055, 20, 2).withLine(LONE_A, 0.7).measure(30);
    Width width = mean(line(measured, LONE));
    assertThat(width.milliAngstrom()).isGreaterThan(40).isLessThan(3 * width.errorMilliAngstrom());
    assertThat(concerns(NoticeCode.ERRORS_WIDENED, measured.notices())).containsExactly("logN_J2");
  }

  @Test
  void unexpectedFeaturesAndGapsAreMasked() {
    MeasuredWidths measured =
        CLOUDY
            .withLine(1058.6, 0.6)
            .withLine(1059.6, -2)
            .times(a -> Math.abs(a - LONE_A) < 0.1 ? Double.NaN : 1)
            .measure(30);
    for (double at : new double[] {1058.6, 1059.6}) {
      assertThat(masksAt(measured, at)).contains(Mask.Kind.UNEXPLAINED);
    }
    assertThat(masksAt(measured, LONE_A)).contains(Mask.Kind.GAP);
    assertThat(line(measured, LONE).reason()).contains("gap");
  }

  @Test
  void oneBadPixelIsBridged() {
    MeasuredWidths measured =
        CLOUDY.times(a -> Math.abs(a - LONE_A) < 0.0065 ? Double.NaN : 1).measure(30);
    assertThat(segment(measured, LONE).reason()).isEqualTo("fitted across missing pixels");
    assertThat(pull(line(measured, LONE))).isCloseTo(0, within(3.0));
  }

  @Test
  void airglowIsMaskedOnlyWhereItShows() {
    assertThat(masksAt(PLAIN, 1066.66)).doesNotContain(Mask.Kind.AIRGLOW);
    assertThat(masksAt(CLOUDY.withLine(1066.66, -1).measure(30), 1066.66))
        .contains(Mask.Kind.AIRGLOW);
  }

  @Test
  void aMaskChangesOnlyItsSurroundings() {
    MeasuredWidths masked =
        CLOUDY.measure(30, "", "[[mask]]\nwavelength = [1053.2, 1053.6]\nreason = 'a flaw'");
    assertThat(line(masked, LONE).reason()).isEqualTo("masked by the recipe: a flaw");
    List<ContinuumFit> far =
        PLAIN.spectroscopy().continua().stream().filter(fit -> fit.firstPixel() > 2200).toList();
    assertThat(far).hasSizeGreaterThan(5).isSubsetOf(masked.spectroscopy().continua());
    assertThat(line(masked, "L1-0 P(2)")).isEqualTo(line(PLAIN, "L1-0 P(2)"));
  }

  @Test
  void theRecipeLiftsMasksAndForcesLines() {
    Spectrum spoilt = CLOUDY.withLine(1058.6, 0.6).withLine(LONE_A, 0.9);
    assertThat(line(spoilt.measure(30), LONE).used()).isFalse();
    MeasuredWidths ruled =
        spoilt.measure(
            30,
            "",
            """
            [[unmask]]
            wavelength = [1058.3, 1058.9]
            [[line]]
            name = 'L4-0 P(2)'
            use = true
            [[line]]
            name = 'L4-0 R(1)'
            use = false
            segment = 'S1'
            reason = 'on a wire'
            """);
    assertThat(masksAt(ruled, 1058.6)).isEmpty();
    assertThat(line(ruled, LONE).used()).isTrue();
    assertThat(line(ruled, "L4-0 R(1)").reason()).isEqualTo("dropped by the recipe: on a wire");
  }

  @ParameterizedTest(name = "log N = {0}")
  @CsvSource({"15, false, false", "17.6, true, false", "19.5, false, true"})
  void dampedLinesPointToTheProfileMethod(double logN, boolean low, boolean unmeasured) {
    MeasuredWidths measured = EMPTY.with(cloud(30, 3, logN, logN, 14.8, 14.5)).measure(30);
    assertThat(codes(measured.notices()).contains("damping-wings")).isEqualTo(low);
    assertThat(concerns(NoticeCode.TOO_DAMPED, measured.notices()))
        .isEqualTo(unmeasured ? List.of("logN_J0", "logN_J1") : List.of());
    assertThat(measured.notices())
        .filteredOn(notice -> String.valueOf(notice.code()).contains("damp"))
        .allMatch(notice -> notice.text().contains("method = \"profile\""));
    assertThat(line(measured, "L2-0 R(1)").used()).isEqualTo(!unmeasured);
  }

  @Test
  void aWeakCloudInADampedOnesTroughsIsNotTakenForDamped() {
    MeasuredWidths measured =
        CLOUDY
            .with(cloud(-210, 5, 20, 20, 17.5, 17))
            .measure(30, "", "[[component]]\nname = 'B'\nfit = false\nvelocity = -210");
    assertThat(measured.notices()).isEmpty();
    assertThat(line(measured, "L4-0 R(0)").reason()).startsWith("lies in");
    assertThat(pull(line(measured, "L4-0 P(3)"))).isCloseTo(0, within(3.0));
  }

  @Test
  void nothingToMeasureIsRefusedWithTheCause() {
    assertThatThrownBy(() -> Spectrum.flat(1300, 1310, 20, 1).measure(0))
        .isInstanceOf(H2arcException.class)
        .hasMessageContainingAll("1300.0 to 1310.0 A", "redshift");
    assertThatThrownBy(() -> Spectrum.flat(1045, 1060, 0.5, 1).measure(0))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("too faint");
    assertThatThrownBy(() -> CLOUDY.measure(30, "", "[[mask]]\nwavelength = [900, 1200]"))
        .isInstanceOf(H2arcException.class)
        .hasMessageContaining("Remove a [[mask]]");
  }

  @Test
  void oddSpectraGiveFiniteWidthsOrARefusal() {
    Random random = new Random(5);
    int measured = 0;
    for (int trial = 0; trial < ODD_TRIALS; trial++) {
      try {
        MeasuredWidths result = odd(random).measure(random.nextInt(200) - 100);
        assertThat(lines(result))
            .filteredOn(LineWidth::used)
            .map(WidthAnalysisTest::mean)
            .allMatch(
                width ->
                    Double.isFinite(width.milliAngstrom() * width.inverseVariance())
                        && width.inverseVariance() > 0);
        assertThat(result.spectroscopy().calibrations())
            .allMatch(region -> Double.isFinite(region.offsetKms() + region.noiseFactor()));
        measured++;
      } catch (H2arcException e) {
        assertThat(e.getMessage()).containsAnyOf("No line of H2", "can be measured");
      }
    }
    assertThat(measured).isGreaterThan(ODD_TRIALS / 10);
  }

  /** Few or coarse pixels, holes, spikes, no noise at all, flux of either sign, absurd errors. */
  private static Spectrum odd(Random random) {
    int count = 5 + random.nextInt(random.nextBoolean() ? 30 : 1500);
    double stepA = StrictMath.pow(10, -3 + 3 * random.nextDouble());
    double level = new double[] {1, 1, 1e-14, 0, -1}[random.nextInt(5)];
    double sigma =
        (level == 0 ? 1 : Math.abs(level)) * StrictMath.pow(10, -6 * random.nextDouble());
    double noise = new double[] {0, 1, 1, 30}[random.nextInt(4)] * sigma;
    double flawed = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
    double[][] columns = new double[3][count];
    double at = 1049;
    for (int i = 0; i < count; i++) {
      at += stepA * (random.nextDouble() < flawed / 4 ? 20 : 1);
      columns[0][i] = at;
      columns[1][i] = level + noise * random.nextGaussian();
      columns[2][i] = sigma;
      if (random.nextDouble() < flawed) {
        columns[1][i] *= new double[] {Double.NaN, 0, 1e4, -50}[random.nextInt(4)];
        columns[2][i] *=
            Double.isNaN(columns[1][i])
                ? Double.NaN
                : new double[] {1, 1e30, 1e-9}[random.nextInt(3)];
      }
    }
    return Spectrum.of(columns[0], columns[1], columns[2], 1);
  }

  private static List<LineWidth> lines(MeasuredWidths measured) {
    return requireNonNull(measured.byComponent().get("A"));
  }

  private static LineWidth line(MeasuredWidths measured, String name) {
    return lines(measured).stream()
        .filter(line -> line.line().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static SegmentWidth segment(MeasuredWidths measured, String name) {
    return line(measured, name).segments().get(0);
  }

  private static Width mean(LineWidth line) {
    return requireNonNull(line.mean(), line.reason());
  }

  private static Transition transition(String name) {
    return LINES.transition(name).orElseThrow();
  }

  private static double[] pulls(MeasuredWidths measured) {
    return lines(measured).stream()
        .filter(LineWidth::used)
        .mapToDouble(WidthAnalysisTest::pull)
        .toArray();
  }

  /** Measured less true width for {@link #CLOUD}, in errors. */
  private static double pull(LineWidth line) {
    double truth =
        line.j() < CLOUD.levels().size()
            ? EquivalentWidths.milliAngstrom(
                transition(line.line()), CLOUD.levels().get(line.j()).logN(), 6)
            : 0;
    return (mean(line).milliAngstrom() - truth) / mean(line).errorMilliAngstrom();
  }

  private static List<Mask.Kind> masksAt(MeasuredWidths measured, double wavelengthA) {
    return measured.spectroscopy().masks().stream()
        .filter(mask -> mask.wavelengthA().contains(wavelengthA))
        .map(Mask::kind)
        .toList();
  }
}
