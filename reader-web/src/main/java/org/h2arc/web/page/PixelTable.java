package org.h2arc.web.page;

import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.web.data.DataTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Excerpt;
import org.h2arc.web.plot.Pixels;

/** The pixels behind plots of spectra, unbinned, a row each. */
final class PixelTable {
  private record Row(String segment, Pixels pixels, int index) {}

  private PixelTable() {}

  static Tabular of(List<Excerpt> excerpts) {
    List<Row> rows =
        excerpts.stream()
            .flatMap(
                excerpt ->
                    IntStream.range(0, excerpt.pixels().count())
                        .mapToObj(i -> new Row(excerpt.segment(), excerpt.pixels(), i)))
            .toList();
    return new DataTable<>("pixels", rows)
        .data("segment", Row::segment)
        .data("wavelength_A", row -> row.pixels.wavelengthA()[row.index])
        .data("flux", row -> row.pixels.flux()[row.index])
        .data("error", row -> row.pixels.error()[row.index])
        .data("continuum", row -> row.pixels.continuum()[row.index])
        .data("continuum_sigma", row -> row.pixels.continuumSigma()[row.index])
        .data("model", row -> row.pixels.model()[row.index])
        .data("residual", row -> row.pixels.residual()[row.index]);
  }
}
