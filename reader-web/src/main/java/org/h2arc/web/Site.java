package org.h2arc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.h2arc.artifacts.Artifact;
import org.h2arc.artifacts.Format;
import org.h2arc.store.model.InputFile;
import org.h2arc.web.data.Json;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.page.Page;
import org.h2arc.web.page.ProvenancePage;
import org.h2arc.web.page.Visit;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.BoundedCache;
import org.h2arc.web.served.Snapshot;

/** Turns an address into a body, within bounds on what is kept and on what is made at once. */
final class Site {
  private static final long CACHE_BYTES = 96L << 20;

  /** What an entry weighs besides its body, so that many small ones are bounded too. */
  private static final int ENTRY_BYTES = 1024;

  private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
  private final BoundedCache<Key, Reply> replies =
      new BoundedCache<>(CACHE_BYTES, reply -> (long) ENTRY_BYTES + reply.body().length);

  // Separate queues, so that a page's slow figures never hold up the next page.
  private final Semaphore pageTurns = new Semaphore(3, true);
  private final Semaphore figureTurns = new Semaphore(2, true);

  /** A page lists the other versions, so it lasts only as long as the archives' files do. */
  private record Key(List<Long> snapshots, String href) {}

  Reply reply(Visit visit) {
    Key key =
        new Key(visit.archives().stream().map(Snapshot::serial).toList(), visit.link().href());
    return replies.get(key, () -> inTurn(visit));
  }

  /** In the notation that was asked for. */
  Reply explanation(int status, String message, Notation notation) {
    return switch (notation) {
      case JSON ->
          Reply.of(
              notation.mediaType(), new Json().put("status", status).put("error", message).text());
      case CSV -> Reply.of("text/plain; charset=utf-8", message + "\n");
      case HTML -> html("error.jte", Map.of("status", status, "message", message));
    };
  }

  private Reply inTurn(Visit visit) {
    Semaphore turns = visit.link().route() == Route.ARTIFACT_FILE ? figureTurns : pageTurns;
    turns.acquireUninterruptibly();
    try {
      Link link = visit.link();
      return switch (link.route()) {
        case STATIC_FILE -> StaticFiles.reply(link.name("file") + "." + link.name("extension"));
        case ARTIFACT_FILE -> artifact(visit);
        case INPUT_FILE -> input(visit);
        default -> view(Page.at(visit), link.notation());
      };
    } finally {
      turns.release();
    }
  }

  private Reply view(Page page, Notation notation) {
    return switch (notation) {
      case HTML -> html(page.template(), Map.of("page", page));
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
    InputFile file =
        visit.pick("key", ProvenancePage.files(visit.sightline().inputs()), InputFile::key);
    return Reply.of(Reply.BYTES, file.content().bytes(), file.name());
  }
}
