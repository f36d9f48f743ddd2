package org.h2arc.web.route;

import java.util.List;
import java.util.function.Function;

/** A request that cannot be answered as it stands, with its HTTP status and what to do instead. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int CHOICES_LISTED = 12;

  private final int status;

  public Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  public static Refusal badRequest(String message) {
    return new Refusal(400, message);
  }

  public static Refusal notFound(String message) {
    return new Refusal(404, message);
  }

  /** The candidate of this name, or else a 404 that lists the first few names. */
  public static <T> T pick(
      String what, String name, List<T> candidates, Function<T, String> nameOf) {
    for (T candidate : candidates) {
      if (nameOf.apply(candidate).equals(name)) {
        return candidate;
      }
    }
    List<String> names = candidates.stream().limit(CHOICES_LISTED).map(nameOf).toList();
    String end = names.size() < candidates.size() ? " and others." : ".";
    throw notFound(
        "There is no "
            + what
            + " \""
            + name
            + "\" here."
            + (names.isEmpty() ? "" : " Choose from " + String.join(", ", names) + end));
  }

  public int status() {
    return status;
  }
}
