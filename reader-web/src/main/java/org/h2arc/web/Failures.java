package org.h2arc.web;

import io.javalin.http.HttpResponseException;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.route.Refusal;

/** What to tell a client of a failure. */
final class Failures {
  private Failures() {}

  /** A failure and what lies under it, because templates wrap whatever a page throws. */
  static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  static Refusal asRefusal(Exception failure) {
    for (Throwable cause : causes(failure).toList()) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof H2arcException) {
        return new Refusal(500, String.valueOf(cause.getMessage()));
      } else if (cause instanceof HttpResponseException) {
        return Refusal.notFound("There is nothing at this address. Start from the overview.");
      }
    }
    Throwable root = causes(failure).reduce((outer, inner) -> inner).orElseThrow();
    return new Refusal(
        500, "This is a fault in h2arc; please report it with this address: " + root);
  }
}
