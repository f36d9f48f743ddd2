package org.h2arc.store.model;

/**
 * Something that whoever quotes a result should know. The text names no file or path, because it
 * enters the digest.
 *
 * @param component empty where it concerns the whole sightline
 */
public record Notice(Kind kind, Stage stage, String component, String text) {
  /** A warning asks for action or care; an assumption states what a stage took as given. */
  public enum Kind implements Labelled {
    WARNING,
    ASSUMPTION
  }

  public static Notice warning(Stage stage, String component, String text) {
    return new Notice(Kind.WARNING, stage, component, text);
  }

  public static Notice assumption(Stage stage, String component, String text) {
    return new Notice(Kind.ASSUMPTION, stage, component, text);
  }
}
