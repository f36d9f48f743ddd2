package org.h2arc.store.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that whoever quotes a result should know. The text names no file or path, because it
 * enters the digest.
 *
 * @param component empty where it concerns the whole sightline
 * @param code stable across releases; none in a version that release 1.0.0 built
 * @param severity likewise
 * @param concerns the results in doubt, besides those derived from them; if empty, all of the
 *     component's results from this stage on
 */
public record Notice(
    Kind kind,
    Stage stage,
    String component,
    String text,
    @Nullable String code,
    @Nullable Severity severity,
    List<Concern> concerns) {
  /**
   * The results of one quantity.
   *
   * @param quantity one of the names in {@link Quantities}
   * @param model none for every model
   */
  public record Concern(String quantity, @Nullable Model model) {}

  public Notice {
    concerns = List.copyOf(concerns);
  }

  /** A notice of format 1, which has no code. */
  public Notice(Kind kind, Stage stage, String component, String text) {
    this(kind, stage, component, text, null, null, List.of());
  }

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

  public Notice withConcerns(List<Concern> concerns) {
    return new Notice(kind, stage, component, text, code, severity, concerns);
  }

  /** This notice, narrowed to these quantities under every model. */
  public Notice about(List<String> quantities) {
    return withConcerns(quantities.stream().map(name -> new Concern(name, null)).toList());
  }
}
