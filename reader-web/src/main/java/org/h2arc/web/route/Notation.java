package org.h2arc.web.route;

import java.util.Arrays;

/** The forms of a view, told apart by the end of the path. */
public enum Notation {
  JSON(".json", "application/json"),
  CSV(".csv", "text/csv; charset=utf-8"),
  /** Last, because its empty suffix matches every path. */
  HTML("", "text/html; charset=utf-8");

  private final String suffix;
  private final String mediaType;

  Notation(String suffix, String mediaType) {
    this.suffix = suffix;
    this.mediaType = mediaType;
  }

  public static Notation ofPath(String path) {
    return Arrays.stream(values())
        .filter(each -> path.endsWith(each.suffix))
        .findFirst()
        .orElseThrow();
  }

  public String suffix() {
    return suffix;
  }

  public String mediaType() {
    return mediaType;
  }
}
