package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.ANALYSIS;
import static org.h2arc.migrations.jooq.Tables.CLOUDY;
import static org.h2arc.migrations.jooq.Tables.CLOUD_STRUCTURE;
import static org.h2arc.migrations.jooq.Tables.COMPONENT;
import static org.h2arc.migrations.jooq.Tables.CURVE_OF_GROWTH;
import static org.h2arc.migrations.jooq.Tables.DETECTION_TEST;
import static org.h2arc.migrations.jooq.Tables.HYDROGEN;
import static org.h2arc.migrations.jooq.Tables.INPUT_READING;
import static org.h2arc.migrations.jooq.Tables.KINEMATICS;
import static org.h2arc.migrations.jooq.Tables.LEVEL_LIKELIHOOD;
import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.METHOD_REVISION;
import static org.h2arc.migrations.jooq.Tables.MODEL_POSTERIOR;
import static org.h2arc.migrations.jooq.Tables.OBSERVATION;
import static org.h2arc.migrations.jooq.Tables.SPECIES_COLUMN;
import static org.h2arc.migrations.jooq.Tables.VARIATION;
import static org.h2arc.migrations.jooq.Tables.VELOCITY_SEARCH;

import java.util.List;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Spectroscopy;

/** A sightline's canonical content as rows. */
record SightlineRows(Rows inputs, Rows summary, Rows analysis) {
  static SightlineRows of(Sightline sightline) {
    Rows analysis = new Rows(Part.STAGES);
    Spectroscopy spectroscopy = sightline.spectroscopy();
    analysis
        .add(ANALYSIS)
        .shared(ANALYSIS.LINE_LIST_SHA256, LineListRows.write(sightline.lines()))
        .label(ANALYSIS.METHOD, spectroscopy == null ? null : spectroscopy.method());
    if (sightline.observation() != null) {
      ObservationRows.write(analysis, sightline.observation());
    }
    if (spectroscopy != null) {
      SpectroscopyRows.write(analysis, spectroscopy);
    }
    if (sightline.search() != null) {
      SearchRows.write(analysis, sightline.search());
    }
    for (Component component : sightline.components()) {
      write(analysis.add(COMPONENT).set(COMPONENT.COMPONENT_, component.name()), component);
    }
    // In a pass of their own, so that their arrays come after those of format 1.
    for (int i = 0; i < sightline.components().size(); i++) {
      Row row = analysis.list(COMPONENT).get(i);
      sightline.components().get(i).detectionTests().forEach(t -> DetectionRows.write(row, t));
      sightline.components().get(i).structures().forEach(s -> StructureRows.write(row, s));
      sightline.components().get(i).species().forEach(s -> SpeciesRows.write(row, s));
    }
    sightline.revisions().forEach(revision -> RevisionRows.write(analysis, revision));
    sightline.readings().forEach(reading -> ReadingRows.write(analysis, reading));
    sightline.variations().forEach(variation -> VariationRows.write(analysis, variation));
    return new SightlineRows(
        InputRows.write(sightline.inputs()), SummaryRows.write(sightline.summary()), analysis);
  }

  private static void write(Row row, Component component) {
    component.widths().forEach(width -> WidthRows.write(row, width));
    component.likelihoods().forEach(level -> PosteriorRows.write(row, level));
    component.posteriors().forEach(posterior -> PosteriorRows.write(row, posterior));
    component.curves().forEach(curve -> CurveRows.write(row, curve));
    if (component.hydrogen() != null) {
      HydrogenRows.write(row, component.hydrogen());
    }
    if (component.cloudy() != null) {
      CloudyRows.write(row, component.cloudy());
    }
    if (component.kinematics() != null) {
      KinematicsRows.write(row, component.kinematics());
    }
  }

  List<Rows> parts() {
    return List.of(inputs, summary, analysis);
  }

  SightlineHashes hashes() {
    return new SightlineHashes(RowHash.of(inputs), RowHash.of(summary), RowHash.of(analysis));
  }

  /** The sightline, given its row of {@code version_sightline}, which has the files' names. */
  Sightline read(Row member) {
    Row root = analysis.only(ANALYSIS);
    return new Sightline(
        SummaryRows.read(summary),
        InputRows.read(inputs, member),
        LineListRows.read(root.shared(ANALYSIS.LINE_LIST_SHA256, Part.LINES)),
        analysis.of(OBSERVATION).findAny().map(ObservationRows::read).orElse(null),
        root.getOrNull(ANALYSIS.METHOD) == null
            ? null
            : SpectroscopyRows.read(analysis, root.label(ANALYSIS.METHOD, Method.class)),
        analysis.of(VELOCITY_SEARCH).findAny().map(SearchRows::read).orElse(null),
        analysis.of(COMPONENT).map(SightlineRows::component).toList(),
        analysis.of(METHOD_REVISION).map(RevisionRows::read).toList(),
        analysis.of(INPUT_READING).map(ReadingRows::read).toList(),
        analysis.of(VARIATION).map(VariationRows::read).toList());
  }

  private static Component component(Row row) {
    return new Component(
        row.get(COMPONENT.COMPONENT_),
        row.children(LINE_WIDTH).map(WidthRows::read).toList(),
        row.children(LEVEL_LIKELIHOOD).map(PosteriorRows::likelihood).toList(),
        row.children(MODEL_POSTERIOR).map(PosteriorRows::posterior).toList(),
        row.children(CURVE_OF_GROWTH).map(CurveRows::read).toList(),
        row.children(HYDROGEN).findAny().map(HydrogenRows::read).orElse(null),
        row.children(CLOUDY).findAny().map(CloudyRows::read).orElse(null),
        row.children(KINEMATICS).findAny().map(KinematicsRows::read).orElse(null),
        row.children(DETECTION_TEST).map(DetectionRows::read).toList(),
        row.children(CLOUD_STRUCTURE).map(StructureRows::read).toList(),
        row.children(SPECIES_COLUMN).map(SpeciesRows::read).toList());
  }
}
