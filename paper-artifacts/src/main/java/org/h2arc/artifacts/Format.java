package org.h2arc.artifacts;

import java.util.Arrays;
import java.util.Optional;

/** A file format of an artifact. Text formats are UTF-8. */
public enum Format {
  SVG("svg", "image/svg+xml"),
  PDF("pdf", "application/pdf"),
  PNG("png", "image/png"),
  LATEX("tex", "application/x-tex"),
  MARKDOWN("md", "text/markdown; charset=utf-8"),
  CSV("csv", "text/csv; charset=utf-8"),
  ECSV("ecsv", "text/plain; charset=utf-8"),
  FITS("fits", "application/fits");

  private final String extension;
  private final String mediaType;

  Format(String extension, String mediaType) {
    this.extension = extension;
    this.mediaType = mediaType;
  }

  public static Optional<Format> ofExtension(String extension) {
    return Arrays.stream(values()).filter(format -> format.extension.equals(extension)).findFirst();
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }
}
