package org.h2arc.builder.recipe;

import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;

/** A pattern that finds no file, for which a recipe may hold better advice than ours. */
final class MissingInputException extends H2arcException {
  private static final long serialVersionUID = 1L;

  private final String pattern;

  MissingInputException(String pattern, String advice) {
    super("no file matches " + Excerpt.quoted(pattern) + ". " + advice);
    this.pattern = pattern;
  }

  MissingInputException advising(String advice) {
    return new MissingInputException(pattern, advice);
  }
}
