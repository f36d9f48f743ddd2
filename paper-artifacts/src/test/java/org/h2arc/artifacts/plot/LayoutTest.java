package org.h2arc.artifacts.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.Example;
import org.h2arc.artifacts.figure.BandsFigure;
import org.h2arc.artifacts.figure.CloudyFigure;
import org.h2arc.artifacts.figure.ExcitationFigure;
import org.h2arc.artifacts.figure.Figure;
import org.h2arc.artifacts.figure.FractionFigure;
import org.h2arc.artifacts.figure.GrowthFigure;
import org.h2arc.artifacts.figure.OriginFigure;
import org.h2arc.artifacts.figure.RegionsFigure;
import org.h2arc.artifacts.figure.SpectraFigure;
import org.h2arc.artifacts.figure.VelocityFigure;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.text.Text;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {

  static Stream<Named<Figure>> figures() {
    Subject published = Example.PUBLISHED.subject();
    Subject eightLevels =
        new Subject(
            published.version(),
            published.sightline(),
            published.sightline().components().get(1).name());
    return Stream.of(
        Named.of("spectra", new SpectraFigure(Example.WIDTHS.subject())),
        Named.of("spectra with residuals", new SpectraFigure(Example.PROFILE.subject())),
        Named.of("bands", new BandsFigure(Example.PROFILE.subject())),
        Named.of("regions", new RegionsFigure(Example.WIDTHS.subject())),
        Named.of("regions of limits", new RegionsFigure(Example.LIMITS.subject())),
        Named.of("excitation of eight levels", new ExcitationFigure(eightLevels)),
        Named.of("excitation of limits", new ExcitationFigure(Example.LIMITS.subject())),
        Named.of("fraction", new FractionFigure(published)),
        Named.of("fraction as a limit", new FractionFigure(Example.LIMITS.subject())),
        Named.of("origin", new OriginFigure(published)),
        Named.of("velocities", new VelocityFigure(published)),
        Named.of("velocities toward the centre", new VelocityFigure(Example.LIMITS.subject())),
        Named.of("curve of growth", new GrowthFigure(Example.WIDTHS.subject())),
        Named.of("Cloudy", new CloudyFigure(published)));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void noTextOverlapsOtherTextOrLeavesTheSheet(Figure figure) {
    Sheet sheet = figure.draw();
    List<Label> labels = sheet.labels();
    assertEquals(figure.isWide() ? Sheet.PAGE_WIDTH : Sheet.COLUMN_WIDTH, sheet.bounds().width());
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      assertTrue(sheet.bounds().contains(label.bounds()), words(label));
      for (Label other : labels.subList(0, i)) {
        assertFalse(
            label.bounds().overlaps(other.bounds()), words(label) + " meets " + words(other));
      }
    }
  }

  @Test
  void everyDetectedLevelFillsAPanelOfItsOwn() {
    Subject subject = Example.PROFILE.subject();
    List<Panel> closeUps =
        new RegionsFigure(subject)
            .draw().panels().stream()
                .filter(panel -> panel.isFramed() && panel.box().height() < 100)
                .toList();
    assertEquals(IntStream.range(0, 8).filter(subject::isDetected).count(), closeUps.size());
    for (Panel panel : closeUps) {
      DoubleSummaryStatistics heights =
          panel.layers().stream()
              .flatMap(layer -> layer.points().stream())
              .filter(point -> !point.isGap())
              .mapToDouble(Point::y)
              .summaryStatistics();
      assertTrue(
          heights.getMax() - heights.getMin() > 0.2 * panel.y().span(), panel.y().toString());
    }
  }

  @Test
  void ticksAreRoundAndTheirLabelsTellThemApart() {
    Random random = new Random(4);
    for (int trial = 0; trial < 500; trial++) {
      double span = StrictMath.pow(10, 6 * random.nextDouble() - 3);
      double min = span * 20 * random.nextGaussian();
      Scale scale = Scale.of(min, min + span, Text.EMPTY).fittedTo(160, 20);
      List<Double> ticks = scale.ticks();
      assertTrue(ticks.size() >= 3 && ticks.size() <= 9, scale.toString());
      for (double tick : ticks) {
        assertEquals(tick, Double.parseDouble(scale.tickLabel(tick).plain()), 1e-6 * scale.step());
      }
    }
  }

  @Test
  void simplifyingKeepsCornersAndGapsAndDropsTheRest() {
    List<Point> corner =
        IntStream.rangeClosed(-50, 50).mapToObj(i -> new Point(i, Math.abs(i))).toList();
    List<Point> apart = List.of(new Point(60, 0), new Point(61, 0));
    assertEquals(
        List.of(List.of(new Point(-50, 50), new Point(0, 0), new Point(50, 50)), apart),
        Polylines.pieces(Polylines.simplified(Polylines.joined(List.of(corner, apart)), p -> p)));
  }

  @Test
  void stepsChangeHalfWayBetweenPixels() {
    assertEquals(
        List.of(List.of(new Point(0, 1), new Point(1, 1), new Point(1, 5), new Point(2, 5))),
        Polylines.pieces(Polylines.steps(List.of(new Point(0, 1), new Point(2, 5)))));
  }

  private static String words(Label label) {
    return label.lettering().runs().stream().map(Lettering.Run::text).collect(Collectors.joining());
  }
}
