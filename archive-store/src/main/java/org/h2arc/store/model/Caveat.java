package org.h2arc.store.model;

import java.util.Comparator;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A notice as it is shown, with a code and a severity even where format 1 recorded none. */
@API(status = API.Status.INTERNAL)
public record Caveat(Notice notice) {
  /** The code of every notice of format 1. */
  public static final String UNCODED = "uncoded";

  public static final Comparator<Caveat> GRAVEST_FIRST =
      Comparator.comparing(Caveat::severity).reversed();

  private static final Pattern BETWEEN_SENTENCES = Pattern.compile("(?<=\\.) (?=\\p{Lu})");

  public String code() {
    return notice.code() == null ? UNCODED : notice.code();
  }

  public Severity severity() {
    if (notice.severity() != null) {
      return notice.severity();
    } else if (notice.kind() == Notice.Kind.ASSUMPTION) {
      return Severity.NOTE;
    }
    // The words of release 1.0.0 are frozen in its archives, and are all that they have.
    return notice.text().contains("Do not quote") ? Severity.WITHHOLD : Severity.CAUTION;
  }

  /** Whether it must be said beside the numbers that it concerns. */
  public boolean castsDoubt() {
    return severity().compareTo(Severity.CAUTION) >= 0;
  }

  public boolean withholds() {
    return severity() == Severity.WITHHOLD;
  }

  /** The first sentence, which stands alone. */
  public String brief() {
    return BETWEEN_SENTENCES.split(notice.text(), 2)[0];
  }
}
