package org.h2arc.builder.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** A line that enters the likelihood, with its mean width. */
record MeasuredLine(Transition transition, Width width) {
  /** In order of wavelength, so that the order of a table's rows changes no bit of a sum. */
  static List<MeasuredLine> ofLevel(int j, List<LineWidth> widths, LineList lines) {
    return widths.stream()
        .filter(line -> line.j() == j && line.used() && line.mean() != null)
        .map(
            line ->
                new MeasuredLine(
                    lines.transition(line.line()).orElseThrow(), requireNonNull(line.mean())))
        .sorted(Comparator.comparingDouble(line -> line.transition().wavelengthA()))
        .toList();
  }

  double chiSquare(double modelMilliAngstrom) {
    double residual = width.milliAngstrom() - modelMilliAngstrom;
    return residual * residual * width.inverseVariance();
  }
}
