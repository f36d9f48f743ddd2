package org.h2arc.store.error;

import java.nio.file.Path;

/** An archive whose bytes are no longer those that were written. */
public final class DamagedArchiveException extends H2arcException {
  private static final long serialVersionUID = 1L;

  /** {@code finding} is a clause, such as "the file is cut short". */
  public DamagedArchiveException(Path archive, String finding) {
    super(
        archive + ": the archive is damaged: " + finding + ". Get a fresh copy, or build it anew.");
  }

  public DamagedArchiveException(Path archive, String finding, Throwable cause) {
    this(archive, finding);
    initCause(cause);
  }
}
