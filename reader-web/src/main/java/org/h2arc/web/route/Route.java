package org.h2arc.web.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every address that the reader answers. People cite them, so none may change or go. */
public enum Route {
  HOME(Kind.PLAIN, "/"),
  STATIC_FILE(Kind.PLAIN, "/static/{file}.{extension}"),
  ARCHIVES(Kind.VIEW, "/archives"),
  DIFF(Kind.VIEW, "/diff", "old", "new", "tolerance", "sightline", "model"),
  ARCHIVE(Kind.PLAIN, "/a/{archive}"),
  ARCHIVE_FILE(Kind.PLAIN, ARCHIVE.pattern + "/download"),
  VERSION(Kind.VIEW, ARCHIVE.pattern + "/v/{version}"),
  SIGHTLINE(Kind.VIEW, VERSION.pattern + "/s/{sightline}"),
  SPECTRUM(Kind.VIEW, SIGHTLINE.pattern + "/spectrum/{segment}", "from", "to"),
  SEARCH(Kind.VIEW, SIGHTLINE.pattern + "/search"),
  PROFILE_FIT(Kind.VIEW, SIGHTLINE.pattern + "/fit"),
  ARTIFACTS(Kind.VIEW, SIGHTLINE.pattern + "/figures"),
  ARTIFACT_FILE(Kind.PLAIN, ARTIFACTS.pattern + "/{figure}.{extension}"),
  ROBUSTNESS(Kind.VIEW, SIGHTLINE.pattern + "/robustness"),
  PROVENANCE(Kind.VIEW, SIGHTLINE.pattern + "/provenance"),
  INPUT_FILE(Kind.PLAIN, SIGHTLINE.pattern + "/inputs/{key}"),
  SUM(Kind.VIEW, SIGHTLINE.pattern + "/sum/{sum}"),
  LINES(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/lines"),
  LINE(Kind.VIEW, LINES.pattern + "/{line}"),
  POSTERIORS(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/posteriors"),
  LEVEL(Kind.VIEW, POSTERIORS.pattern + "/{level}", "credible"),
  LEVEL_MODEL(Kind.VIEW, LEVEL.pattern + "/{model}", "credible"),
  STRUCTURE(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/structure"),
  SPECIES(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/species"),
  EXCITATION(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/excitation"),
  FRACTION(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/fraction"),
  CLOUDY(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/cloudy"),
  KINEMATICS(Kind.VIEW, SIGHTLINE.pattern + "/c/{component}/kinematics");

  private enum Kind {
    PLAIN,
    VIEW
  }

  private final Kind kind;
  private final String pattern;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> queryParameters;

  Route(Kind kind, String pattern, String... queryParameters) {
    this.kind = kind;
    this.pattern = pattern;
    this.queryParameters = List.of(queryParameters);
  }

  public String pattern() {
    return pattern;
  }

  /** A view is a page that also comes in every other {@link Notation}. */
  public boolean isView() {
    return kind == Kind.VIEW;
  }

  public List<Notation> notations() {
    return isView() ? List.of(Notation.values()) : List.of(Notation.HTML);
  }

  /** The nearest view whose address starts this one's. */
  public Optional<Route> parent() {
    return Arrays.stream(values())
        .filter(other -> other.isView() && pattern.startsWith(other.pattern + "/"))
        .max(Comparator.comparingInt(other -> other.pattern.length()));
  }

  /** A CSV twin also takes the name of one of the view's tables. */
  public List<String> queryParameters(Notation notation) {
    return notation == Notation.CSV
        ? Stream.concat(queryParameters.stream(), Stream.of("table")).toList()
        : queryParameters;
  }
}
