package org.h2arc.store.diff;

import org.apiguardian.api.API;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two versions.
 *
 * @param component empty where the change concerns the whole sightline
 * @param model where the change concerns one model
 * @param subject what changed: a recipe key, a line and segment, a quantity, a claim
 * @param before empty for something gained
 * @param after empty for something lost
 * @param shiftSigma after less before, over the larger of the two standard errors
 * @param distance the total variation distance between the two distributions, from 0 to 1
 * @param size what ranks the change and meets the tolerance: the furthest that the value or an end
 *     of its interval moved, in standard errors; infinite for a change of kind, not of degree
 * @param caveats of a result or claim in either version, as codes between spaces; the gravest first
 */
public record Change(
    Section section,
    Stage stage,
    String sightline,
    String component,
    @Nullable Model model,
    String subject,
    String before,
    String after,
    @Nullable Double shiftSigma,
    @Nullable Double distance,
    double size,
    String caveats) {
  /** A change with no caveats. */
  public Change(
      Section section,
      Stage stage,
      String sightline,
      String component,
      @Nullable Model model,
      String subject,
      String before,
      String after,
      @Nullable Double shiftSigma,
      @Nullable Double distance,
      double size) {
    this(
        section,
        stage,
        sightline,
        component,
        model,
        subject,
        before,
        after,
        shiftSigma,
        distance,
        size,
        "");
  }

  /** The parts of a diff, from cause to effect. */
  public enum Section implements Labelled {
    INPUTS("Inputs and settings"),
    SELECTION("Masks and lines"),
    WIDTHS("Continua and widths"),
    POSTERIORS("Posteriors"),
    DERIVED("Derived values"),
    CONCLUSIONS("Detections and verdicts"),
    NOTES("Warnings and wording"),
    DETAILS("Other stored values"),
    ADDITIONS("Not recorded by the older release");

    private final String title;

    Section(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    /** Whether a change here alters what a paper would print. */
    public boolean holdsResults() {
      return this == POSTERIORS || this == DERIVED || this == CONCLUSIONS;
    }
  }

  /** A change of kind that concerns a whole sightline. */
  @API(status = API.Status.INTERNAL)
  public static Change ofKind(
      Section section, Stage stage, String sightline, String subject, String before, String after) {
    return new Change(
        section,
        stage,
        sightline,
        "",
        null,
        subject,
        before,
        after,
        null,
        null,
        Double.POSITIVE_INFINITY);
  }

  /** This change with caveats, and with its two sides worded for them. */
  Change withCaveats(String markedBefore, String markedAfter, String codes) {
    return new Change(
        section,
        stage,
        sightline,
        component,
        model,
        subject,
        markedBefore,
        markedAfter,
        shiftSigma,
        distance,
        size,
        codes);
  }

  /** The codes of its caveats in brackets, after a space; empty if it has none. */
  @API(status = API.Status.INTERNAL)
  public String caveatMark() {
    return caveats.isEmpty() ? "" : " [" + caveats + "]";
  }

  /** Whether a warning came, went or changed. */
  @API(status = API.Status.INTERNAL)
  public boolean isWarning() {
    return section == Section.NOTES && subject.startsWith(Notice.Kind.WARNING.label());
  }

  /** The component, subject and model in one phrase, such as {@code HVC logN_J0 (same)}. */
  public String title() {
    return (component.isEmpty() ? "" : component + " ")
        + subject
        + (model == null ? "" : " (" + model.label() + ")");
  }
}
