package org.h2arc.web.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import org.h2arc.artifacts.Artifact;
import org.h2arc.artifacts.Format;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.InputFile;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Page;
import org.h2arc.web.page.Visit;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;

/** Makes the body at an address. Thread-safe. */
public final class Renderer {
  private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);

  /** Not for the addresses that redirect, nor for the archive's own file. */
  public Reply reply(Visit visit) {
    Link link = visit.link();
    return switch (link.route()) {
      case STATIC_FILE -> StaticFiles.reply(link.name("file") + "." + link.name("extension"));
      case ARTIFACT_FILE -> artifact(visit);
      case INPUT_FILE -> input(visit);
      default -> view(Page.at(visit), link.notation());
    };
  }

  /** In the notation that was asked for. */
  public Reply explanation(int status, String message, Notation notation) {
    Reply reply =
        switch (notation) {
          case JSON ->
              Reply.of(
                  notation.mediaType(),
                  new Json().put("status", status).put("error", message).text());
          case CSV -> Reply.of("text/plain; charset=utf-8", message + "\n");
          case HTML -> html("error.jte", Map.of("status", status, "message", message));
        };
    return reply.withStatus(status);
  }

  private Reply view(Page page, Notation notation) {
    return switch (notation) {
      case HTML -> html(page.template(), Map.of("page", page)).withStatus(page.status());
      case JSON -> Reply.of(notation.mediaType(), page.json());
      case CSV -> {
        Tabular table = page.csvTable();
        yield Reply.of(
            notation.mediaType(), table.csv().getBytes(UTF_8), table.id() + notation.suffix());
      }
    };
  }

  private Reply html(String template, Map<String, Object> parameters) {
    StringOutput html = new StringOutput();
    templates.render(template, parameters, html);
    return Reply.of(Notation.HTML.mediaType(), html.toString());
  }

  private static Reply artifact(Visit visit) {
    Artifact artifact = visit.pick("figure", visit.artifacts().all(), Artifact::id);
    Format format = visit.pick("extension", artifact.formats(), Format::extension);
    String fileName = format == Format.SVG ? "" : artifact.fileName(format);
    return Reply.of(format.mediaType(), artifact.render(format), fileName);
  }

  private static Reply input(Visit visit) {
    InputFile file = visit.inputFile();
    return Reply.of(Reply.BYTES, file.content().bytes(), file.name());
  }
}
