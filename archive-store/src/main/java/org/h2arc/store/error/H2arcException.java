package org.h2arc.store.error;

/**
 * A refusal that the user can act on. The message is one or two lines that name the file, the
 * place, the cause and the way out, and is shown as it stands.
 */
public class H2arcException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public H2arcException(String message) {
    super(message);
  }

  public H2arcException(String message, Throwable cause) {
    super(message, cause);
  }
}
