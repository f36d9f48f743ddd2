package org.h2arc.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.Header;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.h2arc.artifacts.Format;
import org.h2arc.web.page.Edition;
import org.h2arc.web.page.Visit;
import org.h2arc.web.render.Reply;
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

  /** What newsletters, journals and social sites add to the links that they pass on. */
  private static final Pattern TRACKING_PARAMETER =
      Pattern.compile("(utm|mc|mtm|pk)_\\w+|\\w+clid");

  private final HostGuard guard;
  private final BasePath base;
  private final Replies replies;
  private final Supplier<Shelf> shelf;

  /** The supplier may wait for the archives to open. */
  Endpoints(HostGuard guard, BasePath base, Replies replies, Supplier<Shelf> shelf) {
    this.guard = guard;
    this.base = base;
    this.replies = replies;
    this.shelf = shelf;
  }

  void register(RoutesConfig routes) {
    routes.before(this::guard);
    for (Route route : Route.values()) {
      for (Notation notation : route.notations()) {
        Handler handler = context -> answer(context, link(context, route, notation));
        for (String prefix : base.prefixesAnswered()) {
          routes.get(prefix + route.pattern() + notation.suffix(), handler);
          routes.head(prefix + route.pattern() + notation.suffix(), handler);
        }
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
              + " the name to --allow-host.");
    }
    if (!List.of(HandlerType.GET, HandlerType.HEAD).contains(context.method())) {
      context.header(Header.ALLOW, "GET, HEAD");
      throw new Refusal(405, "The reader is read-only: it answers GET and HEAD.");
    }
  }

  /**
   * A form's empty fields count as not given. A page passes over parameters that it does not know,
   * so that a cited link opens whatever was added to it. A twin refuses them, because a program
   * would take the numbers of a misspelt request for those that it meant.
   */
  private static Link link(Context context, Route route, Notation notation) {
    Link link = Link.of(route).as(notation);
    for (Map.Entry<String, String> segment : context.pathParamMap().entrySet()) {
      link = link.with(segment.getKey(), PathNames.decode(segment.getValue()));
    }
    List<String> allowed = route.queryParameters(notation);
    for (Map.Entry<String, List<String>> parameter : context.queryParamMap().entrySet()) {
      String name = parameter.getKey();
      if (!allowed.contains(name)) {
        if (notation == Notation.HTML || TRACKING_PARAMETER.matcher(name).matches()) {
          continue;
        }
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

  private void answer(Context context, Link link) {
    context.future(
        () -> {
          Shelf.Loan loan = shelf.get().borrow();
          CompletableFuture<?> answered =
              CompletableFuture.completedFuture(new Visit(link, loan.archives(), true))
                  .thenCompose(visit -> answer(context, visit));
          // Javalin cancels its future when a client goes, which must not skip the loan's return.
          return answered.whenComplete((sent, failure) -> loan.close()).copy();
        });
  }

  private CompletableFuture<?> answer(Context context, Visit visit) {
    return switch (visit.link().route()) {
      case HOME -> redirect(context, visit.archives().get(0));
      case ARCHIVE -> redirect(context, visit.archive());
      case ARCHIVE_FILE ->
          replies
              .checked(visit.archive())
              .thenCompose(file -> Transfer.send(context, file, visit.archive().name() + ".mv.db"));
      default -> replies.to(visit).thenCompose(reply -> send(context, reply));
    };
  }

  private static CompletableFuture<?> send(Context context, Reply reply) {
    if (reply.mediaType().equals(Format.SVG.mediaType())) {
      context.header(Header.CONTENT_SECURITY_POLICY, FIGURE_POLICY);
    }
    return Transfer.send(context, reply);
  }

  private CompletableFuture<?> redirect(Context context, Snapshot archive) {
    context.header(Header.CACHE_CONTROL, "no-store");
    context.redirect(base.prefix() + Edition.opening(archive).link().href());
    return CompletableFuture.completedFuture(context);
  }

  private void explain(Exception failure, Context context) {
    if (context.res().isCommitted()) {
      // The client hung up in the middle of a reply.
      return;
    }
    Reply reply = replies.explanation(Failures.asRefusal(failure), Notation.ofPath(context.path()));
    context.status(reply.status()).header(Header.CACHE_CONTROL, "no-store");
    context.contentType(reply.mediaType()).result(reply.body());
  }
}
