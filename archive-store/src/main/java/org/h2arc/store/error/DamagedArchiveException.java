package org.h2arc.store.error;

import java.nio.file.Path;
import org.apiguardian.api.API;

/** An archive whose bytes are no longer those that were written. */
public final class DamagedArchiveException extends H2arcException {
  private static final long serialVersionUID = 1L;

  /** {@code finding} is a clause, such as "the file is cut short". */
  public DamagedArchiveException(Path archive, String finding) {
    this(
        archive
            + ": the archive is damaged: "
            + finding
            + ". Get a fresh copy, or save its whole versions with h2arc repair.");
  }

  private DamagedArchiveException(String message) {
    super(message);
  }

  public DamagedArchiveException(Path archive, String finding, Throwable cause) {
    this(archive, finding);
    initCause(cause);
  }

  /** For an archive that has lost nothing, as far as its schema shows. */
  @API(status = API.Status.INTERNAL)
  public static DamagedArchiveException addedTo(Path archive, String finding) {
    return new DamagedArchiveException(
        archive
            + ": an SQL client has changed the archive: "
            + finding
            + ". For a clean copy with the same digests, run h2arc repair "
            + archive
            + " -o NEW.");
  }
}
