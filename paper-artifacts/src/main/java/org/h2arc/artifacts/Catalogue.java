package org.h2arc.artifacts;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.h2arc.artifacts.data.GridFits;
import org.h2arc.artifacts.data.Measurements;
import org.h2arc.artifacts.data.SpectraFits;
import org.h2arc.artifacts.figure.BandsFigure;
import org.h2arc.artifacts.figure.CloudyColumnsFigure;
import org.h2arc.artifacts.figure.CloudyFigure;
import org.h2arc.artifacts.figure.ExcitationFigure;
import org.h2arc.artifacts.figure.FractionFigure;
import org.h2arc.artifacts.figure.GrowthFigure;
import org.h2arc.artifacts.figure.OriginFigure;
import org.h2arc.artifacts.figure.RegionsFigure;
import org.h2arc.artifacts.figure.SpeciesFigure;
import org.h2arc.artifacts.figure.SpectraFigure;
import org.h2arc.artifacts.figure.VelocityFigure;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.CloudsTable;
import org.h2arc.artifacts.table.CloudyGridTable;
import org.h2arc.artifacts.table.ResultsData;
import org.h2arc.artifacts.table.RobustnessData;
import org.h2arc.artifacts.table.RobustnessTables;
import org.h2arc.artifacts.table.Table;
import org.h2arc.artifacts.table.WidthsTable;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.LevelLikelihood;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Robustness;

/** For each kind of artifact: what it is made for, what it needs, and what makes it. */
final class Catalogue {

  /** What one artifact covers. */
  enum Scope {
    SIGHTLINE,
    COMPONENT,
    COMPONENT_OR_SUM
  }

  /** An input, and the reason to give where the archive lacks it. */
  record Need(Predicate<Subject> met, String reason) {}

  /** The needs are tested in order, so each may rely on those before it. */
  record Entry(Scope scope, Function<Subject, Content> content, List<Need> needs) {}

  private static final Need SPECTRA =
      new Need(s -> s.enters(Cloud.Entry.SPECTRA), "the component was not measured in spectra");
  private static final Need FITTED =
      new Need(s -> !s.enters(Cloud.Entry.COLUMNS), "the columns were given, not fitted");
  private static final Need LINES =
      new Need(
          s -> s.component().likelihoods().stream().anyMatch(LevelLikelihood::isConstrained),
          "no line was usable");
  private static final Need WIDTHS_METHOD =
      new Need(
          s -> !s.enters(Cloud.Entry.SPECTRA) || s.spectroscopy().method() == Method.WIDTHS,
          "the profile method measures no equivalent widths");
  private static final Need MODEL =
      new Need(BandsFigure::hasModel, "only the profile method models the pixels");
  private static final Need SPECIES =
      new Need(SpeciesFigure::hasSpecies, "no species other than H2 was fitted");
  private static final Need DETECTION =
      new Need(GrowthFigure::hasDetections, "no level was detected");
  private static final Need COLUMNS =
      new Need(ExcitationFigure::hasColumns, "no level was measured");
  private static final Need HYDROGEN =
      new Need(s -> s.hydrogen().isPresent(), "the recipe gives no atomic hydrogen");
  private static final Need FRACTION =
      new Need(FractionFigure::hasFraction, "the H2 column was not measured");
  private static final Need EMISSION =
      new Need(s -> s.emission().isPresent(), "the recipe gives no 21 cm profile");
  private static final Need CLOUDY =
      new Need(s -> s.cloudy().isPresent(), "there is no comparison with Cloudy models");
  private static final Need PREDICTIONS =
      new Need(CloudyColumnsFigure::hasPredictions, "release 1.0.0 archived no predicted columns");
  private static final Need KINEMATICS =
      new Need(s -> s.kinematics().isPresent(), "the recipe asks for no kinematics");
  private static final Need HOST =
      new Need(OriginFigure::hasHost, "the recipe names no host galaxy");
  private static final Need SOLUTIONS =
      new Need(VelocityFigure::hasSolutions, "no velocities were matched");
  private static final Need OBSERVATION =
      new Need(s -> s.sightline().observation() != null, "the sightline has no spectra");

  private static final Need VARIATIONS =
      new Need(
          s -> !s.sightline().variations().isEmpty(), "the recipe does not set robustness = true");

  private static final Need RESULTS = new Need(s -> !s.results().isEmpty(), "there are no results");

  private Catalogue() {}

  static Entry entry(Kind kind) {
    return switch (kind) {
      case SPECTRA -> each(s -> Content.figure(new SpectraFigure(s)), SPECTRA, LINES);
      case REGIONS -> each(s -> Content.figure(new RegionsFigure(s)), FITTED, LINES);
      case EXCITATION -> each(s -> Content.figure(new ExcitationFigure(s)), COLUMNS);
      case FRACTION -> each(s -> Content.figure(new FractionFigure(s)), HYDROGEN, FRACTION);
      case ORIGIN -> each(s -> Content.figure(new OriginFigure(s)), KINEMATICS, HOST);
      case KINEMATICS -> each(s -> Content.figure(new VelocityFigure(s)), KINEMATICS, SOLUTIONS);
      case BANDS ->
          new Entry(
              Scope.SIGHTLINE,
              s -> Content.figure(new BandsFigure(s)),
              List.of(OBSERVATION, MODEL));
      case CURVE_OF_GROWTH ->
          each(s -> Content.figure(new GrowthFigure(s)), FITTED, WIDTHS_METHOD, LINES, DETECTION);
      case CLOUDY -> each(s -> Content.figure(new CloudyFigure(s)), CLOUDY);
      case CLOUDY_COLUMNS ->
          each(s -> Content.figure(new CloudyColumnsFigure(s)), CLOUDY, PREDICTIONS);
      case SPECIES -> each(s -> Content.figure(new SpeciesFigure(s)), SPECIES);
      case PROPERTIES ->
          new Entry(
              Scope.COMPONENT_OR_SUM, s -> Content.table(new ResultsData(s)), List.of(RESULTS));
      case CLOUDY_GRID -> each(s -> Content.table(new CloudyGridTable(s)), CLOUDY);
      case WIDTHS -> each(s -> Content.table(new WidthsTable(s)), FITTED, WIDTHS_METHOD, LINES);
      case CLOUDS -> new Entry(Scope.SIGHTLINE, s -> Content.table(new CloudsTable(s)), List.of());
      case ROBUSTNESS -> robustness(RobustnessTables::shifts);
      case ROBUSTNESS_SPREAD -> robustness(RobustnessTables::spreads);
      case MACROS -> new Entry(Scope.SIGHTLINE, Content::macros, List.of());
      case CAPTIONS -> new Entry(Scope.SIGHTLINE, Content::captions, List.of());
      case SPECTRA_DATA ->
          new Entry(
              Scope.SIGHTLINE, s -> Content.fits(() -> SpectraFits.of(s)), List.of(OBSERVATION));
      case EMISSION_DATA -> each(s -> Content.ecsv(() -> Measurements.emission(s)), EMISSION);
      case WIDTHS_DATA -> each(s -> Content.ecsv(() -> Measurements.segmentWidths(s)), FITTED);
      case POSTERIOR_DATA -> each(s -> Content.fits(() -> GridFits.posteriors(s)), FITTED, LINES);
      case CLOUDY_DATA -> each(s -> Content.fits(() -> GridFits.cloudy(s)), CLOUDY);
      case KINEMATICS_DATA ->
          each(s -> Content.fits(() -> GridFits.kinematics(s)), KINEMATICS, SOLUTIONS);
    };
  }

  private static Entry each(Function<Subject, Content> content, Need... needs) {
    return new Entry(Scope.COMPONENT, content, List.of(needs));
  }

  private static Entry robustness(Function<RobustnessTables, Table> which) {
    return new Entry(
        Scope.SIGHTLINE,
        s -> Content.table(new RobustnessData(Robustness.of(s.sightline()), which)),
        List.of(VARIATIONS));
  }
}
