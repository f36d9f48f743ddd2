package org.h2arc.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.h2arc.artifacts.Format;
import org.h2arc.store.Archive;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.page.Visit;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.PathNames;
import org.h2arc.web.route.Refusal;
import org.h2arc.web.route.Route;
import org.h2arc.web.served.Shelf;
import org.h2arc.web.served.Snapshot;

/** The HTTP side of the reader: guards, parameters, redirects and failures. */
final class Endpoints {
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  /** A figure carries its own styles and font, and may run nothing. */
  private static final String FIGURE_POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:;"
          + " frame-ancestors 'none'";

  private final Site site = new Site();
  private final HostGuard guard;
  private final Supplier<Shelf> shelf;

  /** The supplier may wait for the archives to open. */
  Endpoints(HostGuard guard, Supplier<Shelf> shelf) {
    this.guard = guard;
    this.shelf = shelf;
  }

  void register(RoutesConfig routes) {
    routes.before(this::guard);
    for (Route route : Route.values()) {
      for (Notation notation :
          route.isView() ? List.of(Notation.values()) : List.of(Notation.HTML)) {
        Handler handler = context -> answer(context, link(context, route, notation));
        routes.get(route.pattern() + notation.suffix(), handler);
        routes.head(route.pattern() + notation.suffix(), handler);
      }
    }
    routes.exception(Exception.class, this::explain);
    routes.exception(HttpResponseException.class, this::explain);
  }

  private void guard(Context context) {
    context.header(Header.CONTENT_SECURITY_POLICY, PAGE_POLICY);
    context.header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff");
    context.header(Header.REFERRER_POLICY, "no-referrer");
    context.header(Header.CROSS_ORIGIN_RESOURCE_POLICY, "same-origin");
    if (!guard.admits(context.header(Header.HOST), context.req().getLocalAddr())) {
      throw new Refusal(
          403,
          "This server does not answer to that host name. Use the address that it printed, or give"
              + " the name to --host.");
    }
    if (!List.of(HandlerType.GET, HandlerType.HEAD).contains(context.method())) {
      context.header(Header.ALLOW, "GET, HEAD");
      throw new Refusal(405, "The reader is read-only: it answers GET and HEAD.");
    }
  }

  /** A form's empty fields count as not given. */
  private static Link link(Context context, Route route, Notation notation) {
    Link link = Link.of(route).as(notation);
    for (Map.Entry<String, String> segment : context.pathParamMap().entrySet()) {
      link = link.with(segment.getKey(), PathNames.decode(segment.getValue()));
    }
    List<String> allowed = route.queryParameters(notation);
    for (Map.Entry<String, List<String>> parameter : context.queryParamMap().entrySet()) {
      String name = parameter.getKey();
      if (!allowed.contains(name)) {
        String choices = allowed.isEmpty() ? "none" : String.join(", ", allowed);
        throw Refusal.badRequest(
            "There is no parameter \"" + name + "\". This address takes " + choices + ".");
      } else if (parameter.getValue().size() != 1) {
        throw Refusal.badRequest("Give the parameter " + name + " one well-formed value.");
      }
      String value = parameter.getValue().get(0);
      link = value.isEmpty() ? link : link.asking(name, value);
    }
    return link;
  }

  private void answer(Context context, Link link) throws IOException {
    try (Shelf.Loan loan = shelf.get().borrow()) {
      try {
        answer(context, new Visit(link, loan.archives()));
      } catch (RuntimeException e) {
        if (causes(e).anyMatch(DamagedArchiveException.class::isInstance)) {
          loan.archives().forEach(Snapshot::check);
        }
        throw e;
      }
    }
  }

  private void answer(Context context, Visit visit) throws IOException {
    switch (visit.link().route()) {
      case HOME -> redirect(context, visit.archives().get(0));
      case ARCHIVE -> redirect(context, visit.archive());
      case ARCHIVE_FILE -> download(context, visit.archive());
      default -> {
        Reply reply = site.reply(visit);
        if (reply.mediaType().equals(Format.SVG.mediaType())) {
          context.header(Header.CONTENT_SECURITY_POLICY, FIGURE_POLICY);
        }
        reply.send(context);
      }
    }
  }

  private static void redirect(Context context, Snapshot archive) {
    int version = archive.defaultVersion().info().number();
    context.header(Header.CACHE_CONTROL, "no-store");
    context.redirect(
        Link.of(Route.VERSION).with("archive", archive.name()).with("version", version).href());
  }

  private static void download(Context context, Snapshot snapshot) throws IOException {
    snapshot.check();
    Archive archive = snapshot.archive();
    Reply.saveAs(context, snapshot.name() + ".mv.db");
    context.contentType(Reply.BYTES).header(Header.CACHE_CONTROL, "no-store");
    context.header(Header.CONTENT_LENGTH, Long.toString(archive.sizeBytes()));
    if (context.method().equals(HandlerType.GET)) {
      archive.copyTo(context.res().getOutputStream());
    }
  }

  private void explain(Exception failure, Context context) {
    if (context.res().isCommitted()) {
      // The client hung up in the middle of a reply.
      return;
    }
    Refusal refusal = asRefusal(failure);
    Reply reply =
        site.explanation(
            refusal.status(),
            String.valueOf(refusal.getMessage()),
            Notation.ofPath(context.path()));
    context.status(refusal.status()).header(Header.CACHE_CONTROL, "no-store");
    context.contentType(reply.mediaType()).result(reply.body());
  }

  /** A failure and what lies under it, because templates wrap whatever a page throws. */
  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private static Refusal asRefusal(Exception failure) {
    for (Throwable cause : causes(failure).toList()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof H2arcException) {
        return new Refusal(500, String.valueOf(cause.getMessage()));
      } else if (cause instanceof HttpResponseException) {
        return Refusal.notFound("There is nothing at this address. Start from the overview at /.");
      }
    }
    Throwable root = failure.getCause() == null ? failure : failure.getCause();
    return new Refusal(
        500, "This is a fault in h2arc; please report it with this address: " + root);
  }
}
