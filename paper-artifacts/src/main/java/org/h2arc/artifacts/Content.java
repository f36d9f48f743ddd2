package org.h2arc.artifacts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.h2arc.artifacts.data.DataTable;
import org.h2arc.artifacts.data.TextTables;
import org.h2arc.artifacts.figure.Figure;
import org.h2arc.artifacts.figure.Lazy;
import org.h2arc.artifacts.plot.Pdf;
import org.h2arc.artifacts.plot.Png;
import org.h2arc.artifacts.plot.Sheet;
import org.h2arc.artifacts.plot.Svg;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.Macros;
import org.h2arc.artifacts.table.Manuscript;
import org.h2arc.artifacts.table.PaperTable;
import org.h2arc.artifacts.text.Text;

/**
 * The formats of an artifact, and the work that it puts off until one is asked for.
 *
 * @param caption empty where the kind's title says it all
 * @param wide whether a figure spans both columns of a page
 */
record Content(List<Format> formats, Supplier<Text> caption, boolean wide, Renderer renderer) {

  interface Renderer {
    byte[] render(Artifact artifact, Format format) throws IOException;
  }

  interface Bytes {
    byte[] get() throws IOException;
  }

  static Content figure(Figure figure) {
    Lazy<Sheet> sheet = new Lazy<>(figure::draw);
    return new Content(
        List.of(Format.SVG, Format.PDF, Format.PNG, Format.ECSV),
        figure::caption,
        figure.isWide(),
        (artifact, format) ->
            switch (format) {
              case SVG -> Svg.of(artifact.asPrinted(sheet.get()), artifact.kind().title());
              case PDF -> Pdf.of(artifact.asPrinted(sheet.get()), artifact.kind().title());
              case PNG -> Png.of(artifact.asPrinted(sheet.get()));
              default -> ecsv(figure.data(), artifact);
            });
  }

  static Content table(PaperTable table) {
    return new Content(
        List.of(Format.LATEX, Format.MARKDOWN, Format.CSV, Format.ECSV),
        () -> table.display().title(),
        false,
        (artifact, format) ->
            switch (format) {
              case LATEX ->
                  utf8(Manuscript.latex(table.display(), artifact.stamp(), artifact.stem()));
              case MARKDOWN -> utf8(Manuscript.markdown(table.display(), artifact.stamp()));
              case CSV -> utf8(table.csv(artifact.stamp()));
              default -> ecsv(table.data(), artifact);
            });
  }

  static Content macros(Subject subject) {
    List<String> sightlines = subject.version().sightlines();
    return single(
        Format.LATEX,
        (artifact, format) ->
            utf8(
                Macros.of(
                    subject,
                    sightlines.size() > 1
                        ? FileStems.among(sightlines, subject.sightline().name())
                        : "")));
  }

  /** A figure environment for each figure of the sightline. */
  static Content captions(Subject subject) {
    return single(
        Format.LATEX,
        (artifact, format) -> {
          StringBuilder out = new StringBuilder(Manuscript.comment(artifact.stamp()) + "\n");
          for (Artifact figure : Artifacts.of(subject.version(), subject.sightline()).all()) {
            if (figure.kind().group() == Kind.Group.FIGURES) {
              out.append('\n')
                  .append(Manuscript.latexFigure(figure.stem(), figure.isWide(), figure.caption()));
            }
          }
          return utf8(out.toString());
        });
  }

  static Content ecsv(Supplier<DataTable<?>> table) {
    return single(Format.ECSV, (artifact, format) -> ecsv(table.get(), artifact));
  }

  private static byte[] ecsv(DataTable<?> table, Artifact artifact) {
    return utf8(TextTables.ecsv(table, artifact.stamp(), artifact.kind().title()));
  }

  static Content fits(Bytes file) {
    return single(Format.FITS, (artifact, format) -> file.get());
  }

  private static Content single(Format format, Renderer renderer) {
    return new Content(List.of(format), () -> Text.EMPTY, false, renderer);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
