package org.h2arc.web.site;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.h2arc.store.ArchiveRef;
import org.h2arc.web.page.Edition;
import org.h2arc.web.page.Visit;
import org.h2arc.web.render.Hypertext;
import org.h2arc.web.render.Renderer;
import org.h2arc.web.render.Reply;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Shelf;
import org.h2arc.web.served.Snapshot;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Writes the reader as files. It starts at the front page and follows every link, so the copy has
 * the server's pages from the server's templates. Links become relative, and one that the {@link
 * Selection} leaves out is taken off its page.
 *
 * <p>Pages are made side by side, but named in a fixed order, so the bytes are the same each time.
 * One sightline is in memory at once.
 */
public final class StaticSite {
  private static final int BATCH = 32;
  private static final String SIGHTLINE_GROUP = "sightline ";

  /**
   * What lies beside the site, by paths from the deposit's root.
   *
   * @param inputs the input files that are there already, by their SHA-256
   * @param credit a line for the foot of each page, or nothing
   * @param documents files to link there
   */
  public record Neighbours(
      String archive, Map<String, String> inputs, String credit, List<String> documents) {}

  /** A file's body; a page is still open for its links to be rewritten. */
  private record Draft(String file, Reply reply, @Nullable Hypertext page) {}

  private final Renderer renderer = new Renderer();
  private final FileNames names = new FileNames();
  private final Snapshot archive;
  private final Path root;
  private final Neighbours neighbours;
  private final Selection selection;

  /** By the group that shares its data, then by file. */
  private final NavigableMap<String, NavigableMap<String, Link>> waiting = new TreeMap<>();

  private final Set<String> queued = new HashSet<>();
  private final Map<String, Optional<String>> fileByAddress = new HashMap<>();

  private StaticSite(Snapshot archive, Path root, Neighbours neighbours, Selection selection) {
    this.archive = archive;
    this.root = root;
    this.neighbours = neighbours;
    this.selection = selection;
  }

  /**
   * Writes every version; the front page is that of the one named.
   *
   * @param progress hears each sightline's name as its turn comes
   */
  public static void write(
      ArchiveRef ref, Path root, Neighbours neighbours, boolean brief, Consumer<String> progress)
      throws IOException {
    try (Shelf shelf = Shelf.open(List.of(ref));
        Shelf.Loan loan = shelf.borrow()) {
      Snapshot archive = loan.archives().get(0);
      Selection selection = new Selection(archive.defaultVersion().info().number(), brief);
      new StaticSite(archive, root, neighbours, selection).crawl(progress);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void crawl(Consumer<String> progress) {
    fileOf(Link.of(Route.HOME));
    Set<String> begun = new HashSet<>();
    while (!waiting.isEmpty()) {
      String group = waiting.firstKey();
      if (begun.add(group) && group.startsWith(SIGHTLINE_GROUP)) {
        progress.accept(group.substring(SIGHTLINE_GROUP.length()));
      }
      NavigableMap<String, Link> files = waiting.firstEntry().getValue();
      while (!files.isEmpty()) {
        write(Stream.generate(files::pollFirstEntry).limit(Math.min(BATCH, files.size())).toList());
      }
      waiting.remove(group);
      archive.forgetSightlines();
      fileByAddress.clear();
    }
  }

  private void write(List<Map.Entry<String, Link>> batch) {
    List<Draft> drafts =
        batch.parallelStream().map(job -> draft(job.getKey(), job.getValue())).toList();
    for (Draft draft : drafts) {
      if (draft.page() != null) {
        relink(draft.file(), draft.page());
      }
    }
    drafts.parallelStream().forEach(this::save);
  }

  private Draft draft(String file, Link link) {
    Reply reply =
        renderer.reply(visit(link.route() == Route.HOME ? Edition.opening(archive).link() : link));
    return new Draft(file, reply, reply.isPage() ? Hypertext.parse(reply).withoutIndents() : null);
  }

  private void relink(String file, Hypertext page) {
    page.document().select("form").remove();
    page.document().select("[data-maps]").removeAttr("data-maps");
    for (Hypertext.Reference reference : page.references()) {
      String[] addressAndAnchor = reference.address().split("(?=#)", 2);
      String address = addressAndAnchor[0];
      String anchor = addressAndAnchor.length > 1 ? addressAndAnchor[1] : "";
      Element element = reference.element();
      Optional<String> target =
          fileByAddress.computeIfAbsent(address, key -> fileOf(Link.parse(key)));
      if (target.isEmpty()) {
        takeOff(element, Link.parse(address));
      } else {
        reference.pointAt(FileNames.relative(file, target.get()) + anchor);
        if (element.hasAttr("download") && target.get().endsWith(FileNames.GZIP)) {
          element.attr("download", element.attr("download") + FileNames.GZIP);
        }
      }
    }
    page.document().select(".downloads:not(:has(a)), .offers li:not(:has(a))").remove();
    addColophon(file, page.document().expectFirst("footer"));
  }

  /**
   * Words that led to a page stay as words. A download goes altogether, and so does a menu's entry
   * unless it says what the page shows.
   */
  private static void takeOff(Element anchor, Link link) {
    boolean page = link.route().isView() && link.notation() == Notation.HTML;
    if (anchor.hasAttr("aria-current")) {
      anchor.removeAttr("href");
    } else if (page && anchor.closest("nav") == null) {
      anchor.unwrap();
    } else {
      anchor.remove();
    }
  }

  private void addColophon(String file, Element footer) {
    Element line = footer.appendElement("span").addClass("colophon").text(neighbours.credit());
    for (String document : neighbours.documents()) {
      line.appendText(" ")
          .appendElement("a")
          .attr("href", FileNames.relative(file, document))
          .text(document);
    }
  }

  /** Where an address leads in the copy. A file that is new joins the queue. */
  private Optional<String> fileOf(Link link) {
    if (link.route() == Route.ARCHIVE_FILE) {
      return Optional.of(neighbours.archive());
    } else if (link.route() == Route.INPUT_FILE) {
      String there = neighbours.inputs().get(visit(link).inputFile().content().sha256());
      if (there != null) {
        return Optional.of(there);
      }
    }
    return selection
        .standIn(visit(link.route() == Route.ARCHIVE ? Link.of(Route.HOME) : link))
        .map(this::enqueue);
  }

  private String enqueue(Link link) {
    String file = names.of(link);
    if (queued.add(file)) {
      waiting.computeIfAbsent(group(link), key -> new TreeMap<>()).put(file, link);
    }
    return file;
  }

  /** Pages that are made together need one sightline's versions, or one diff. */
  private static String group(Link link) {
    if (link.route() == Route.DIFF) {
      return "diff " + link.query().get("new");
    }
    String sightline = link.names().get("sightline");
    return sightline == null ? "" : SIGHTLINE_GROUP + sightline;
  }

  private Visit visit(Link link) {
    return new Visit(link, List.of(archive), false);
  }

  private void save(Draft draft) {
    Path file = root.resolve(draft.file());
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      try (OutputStream plain = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
          OutputStream out =
              draft.file().endsWith(FileNames.GZIP)
                  ? new GZIPOutputStream(plain, 1 << 16)
                  : plain) {
        out.write(draft.page() == null ? draft.reply().body() : draft.page().bytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
