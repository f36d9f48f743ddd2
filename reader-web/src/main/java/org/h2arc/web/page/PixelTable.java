package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.data.ModelledPixels.Pixel;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.SpectrumStretch;

/** The pixels behind plots of spectra, unbinned, a row each. */
final class PixelTable {
  private record Row(String segment, Pixel pixel) {}

  private PixelTable() {}

  static Tabular of(List<SpectrumStretch> excerpts) {
    List<Row> rows =
        excerpts.stream()
            .flatMap(
                excerpt ->
                    excerpt.pixels().stream().map(pixel -> new Row(excerpt.segment(), pixel)))
            .toList();
    return new PageTable<>("pixels", rows)
        .data("segment", Row::segment)
        .data("wavelength_A", row -> row.pixel.wavelengthA())
        .data("flux", row -> row.pixel.flux())
        .data("error", row -> row.pixel.error())
        .data("continuum", row -> row.pixel.continuum())
        .data("continuum_sigma", row -> row.pixel.continuumError())
        .data("model", row -> row.pixel.model())
        .data("residual", row -> row.pixel.residual());
  }
}
