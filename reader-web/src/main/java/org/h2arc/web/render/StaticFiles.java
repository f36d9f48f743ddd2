package org.h2arc.web.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.plot.Palette;
import org.h2arc.store.model.Model;
import org.h2arc.web.plot.Plot;
import org.h2arc.web.route.Refusal;

/** The style sheets, scripts and icon. Only the names listed here are looked up. */
final class StaticFiles {
  private static final String PALETTE = "palette.css";
  private static final List<String> NAMES =
      List.of(
          "reader.css", "plots.css", PALETTE, "tables.js", "readout.js", "spectrum.js", "icon.svg");

  private StaticFiles() {}

  static Reply reply(String requested) {
    String name = Refusal.pick("file", requested, NAMES, each -> each);
    String mediaType =
        switch (name.substring(name.lastIndexOf('.'))) {
          case ".css" -> "text/css; charset=utf-8";
          case ".js" -> "text/javascript; charset=utf-8";
          default -> "image/svg+xml";
        };
    if (name.equals(PALETTE)) {
      return Reply.of(mediaType, palette());
    }
    try (InputStream in = StaticFiles.class.getResourceAsStream("/org/h2arc/web/static/" + name)) {
      return Reply.of(mediaType, Objects.requireNonNull(in, name).readAllBytes(), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A level or a model has the same colour in a page's plots as in the paper's figures. */
  private static String palette() {
    StringBuilder css = new StringBuilder();
    for (int j = 0; j < Plot.COLOURS; j++) {
      css.append(rule(Plot.colour(j), Palette.level(j)));
    }
    for (Model model : Model.values()) {
      css.append(rule(model.label(), Palette.model(model)));
    }
    return css.toString();
  }

  private static String rule(String style, String colour) {
    return ".plot ." + style + " { color: " + colour + "; }\n";
  }
}
