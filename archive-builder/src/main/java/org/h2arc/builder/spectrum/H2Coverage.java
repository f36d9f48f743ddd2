package org.h2arc.builder.spectrum;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;
import org.h2arc.store.text.Numbers;

/** Whether spectra reach the H2 lines at all, which matters before any doubt of their errors. */
record H2Coverage(Interval linesA, double redshift) {
  /** The search for H2 and the error of a quasar's redshift stay within this of a component. */
  private static final double MARGIN_KMS = 1000;

  /** None if no component enters from the spectra. */
  static Optional<H2Coverage> of(Recipe recipe) {
    DoubleSummaryStatistics velocities =
        recipe.components().stream()
            .filter(cloud -> cloud.entry() == Cloud.Entry.SPECTRA)
            .mapToDouble(cloud -> Objects.requireNonNull(cloud.velocityKms()))
            .summaryStatistics();
    if (velocities.getCount() == 0) {
      return Optional.empty();
    }
    DoubleSummaryStatistics rest =
        LineCatalogue.standard().h2().stream()
            .filter(line -> line.j() <= recipe.grid().jMax())
            .mapToDouble(Transition::wavelengthA)
            .summaryStatistics();
    double stretch = 1 + recipe.redshift();
    return Optional.of(
        new H2Coverage(
            new Interval(
                rest.getMin() * stretch * (1 + velocities.getMin() / Observation.LIGHT_KMS),
                rest.getMax() * stretch * (1 + velocities.getMax() / Observation.LIGHT_KMS)),
            recipe.redshift()));
  }

  /** Refuses spectra that all miss the lines, and warns of each file that does. */
  void check(List<Piece> pieces, Remarks remarks) {
    Map<String, List<Piece>> byFile =
        pieces.stream()
            .filter(piece -> piece.pixels().usable() > 0)
            .collect(
                Collectors.groupingBy(
                    piece -> piece.file().key(), LinkedHashMap::new, Collectors.toList()));
    List<List<Piece>> missing =
        byFile.values().stream().filter(own -> own.stream().noneMatch(this::reaches)).toList();
    if (!missing.isEmpty() && missing.size() == byFile.size()) {
      throw new H2arcException(
          "%s: the spectrum covers no H2 line. %s\nGive the absorber's redshift (to init, as --redshift), or check the unit of the wavelengths."
              .formatted(
                  TextFiles.label(missing.get(0).get(0).file().input()), compare(missing.get(0))));
    }
    for (List<Piece> own : missing) {
      remarks.add(
          NoticeCode.FILE_WITHOUT_H2,
          "The file " + own.get(0).file().key() + " covers no H2 line. " + compare(own));
    }
  }

  private boolean reaches(Piece piece) {
    double margin = MARGIN_KMS / Observation.LIGHT_KMS;
    return piece
        .pixels()
        .rangeA()
        .overlaps(new Interval(linesA.min() * (1 - margin), linesA.max() * (1 + margin)));
  }

  private String compare(List<Piece> pieces) {
    DoubleSummaryStatistics ends =
        pieces.stream()
            .map(piece -> piece.pixels().rangeA())
            .flatMapToDouble(range -> DoubleStream.of(range.min(), range.max()))
            .summaryStatistics();
    return "It runs from %s A, and at redshift %s the lines lie from %s A."
        .formatted(
            RangeText.fixed(new Interval(ends.getMin(), ends.getMax()), 0),
            Numbers.shortest(redshift),
            RangeText.fixed(linesA, 0));
  }
}
