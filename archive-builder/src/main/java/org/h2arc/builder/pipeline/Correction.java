package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.diff.Change;
import org.h2arc.store.diff.Difference;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.MethodRevision;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.VelocitySearch;
import org.jspecify.annotations.Nullable;

/**
 * Every correction that has moved results since release 1.0.0, which is revision 1 of every method.
 * To enter one, add a constant, in the order of the stages, with the revision that the next release
 * gives its method. A correction only explains why a version differs; it never lets one pass.
 */
@API(status = API.Status.INTERNAL)
public enum Correction {
  MISREAD_SPECTRA(
      "input",
      2,
      "The columns, flags, files of errors, air wavelengths or headers of some spectra were misread, or a sum was fitted"
          + " with its own exposures. They are now read as their formats specify, or refused.",
      sightline -> sightline.observation() != null,
      difference -> difference.table().equals("segment")),
  MISREAD_POSITION(
      "input",
      2,
      "The position in the headers of some spectra was misread.",
      sightline ->
          sightline.observation() != null
              && !instrument(sightline).equals("FUSE")
              && sightline.inputs().setting("ra").isEmpty(),
      difference -> difference.table().equals("summary")),
  MISREAD_WIDTHS(
      "input",
      2,
      "The columns, limits or rows of some tables of widths were misread. They are now read as written, or refused.",
      sightline ->
          sightline.summary().clouds().stream()
              .anyMatch(cloud -> cloud.entry() == Cloud.Entry.WIDTHS),
      in(Stage.WIDTH)),
  COS_SPECTRA(
      "cos",
      2,
      "COS spectra had errors that were too large at low counts, and one Gaussian line spread. They now have errors from"
          + " their counts and the line spread of their grating, and dark segments are left out.",
      sightline -> instrument(sightline).contains("COS"),
      in(Stage.SPECTRUM, Stage.SEARCH, Stage.MASK, Stage.CONTINUUM, Stage.WIDTH)),
  DAMPED_SEARCH(
      "search",
      2,
      "The search missed clouds whose lines are damped, or no narrower than those of a Lyman forest.",
      sightline ->
          sightline.search() != null
              && (!instrument(sightline).equals("FUSE")
                  || sightline.search().peaks().stream().noneMatch(VelocitySearch.Peak::accepted)),
      in(Stage.SEARCH)),
  WIDTHS_IN_FORESTS(
      "widths",
      2,
      "The search and equivalent widths could take the lines of a Lyman forest for H2. Widths from FUSE spectra are unchanged.",
      Correction::mayHoldAForest,
      in(Stage.SEARCH, Stage.MASK, Stage.CONTINUUM, Stage.WIDTH)),
  PROFILE_MODEL(
      "profile",
      2,
      "The profile fit took each cloud for one Voigt component, and could be wrong by far more than its errors. It now"
          + " allows for sub-components, and models a continuous continuum, the line spread and foreign lines.",
      sightline -> method(sightline) == Method.PROFILE,
      in(Stage.MASK, Stage.CONTINUUM, Stage.WIDTH, Stage.PROFILE, Stage.LIKELIHOOD)),
  TOTALS_AND_LIMITS(
      "totals",
      2,
      "Total columns, limits and f(H2) could claim more than the levels allow, as when a sum of limits was given as a measurement.",
      sightline -> true,
      Correction::isClaimOfAColumn),
  MISREAD_HYDROGEN(
      "input",
      2,
      "The columns, units, frame or gaps of some 21 cm profiles were misread. They are now read as written, or refused.",
      sightline -> hasFile(sightline, ".hydrogen.profile"),
      difference -> difference.table().matches("hydrogen_(emission|estimate)|literature")),
  CLOUDY_FILES(
      "cloudy",
      2,
      "Cloudy's save files could be misread, or used although a model had failed or stopped early.",
      sightline -> hasFile(sightline, ".cloudy."),
      in(Stage.CLOUDY));

  private static final double LYMAN_ALPHA_A = 1215.67;

  private final String method;
  private final int revision;
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // they capture only constants
  private final Predicate<Sightline> uses;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Predicate<Difference> showsFirstAs;

  /**
   * @param uses whether the method took part in a sightline
   * @param showsFirstAs the differences that it causes directly; those of later stages may follow
   */
  Correction(
      String method,
      int revision,
      String description,
      Predicate<Sightline> uses,
      Predicate<Difference> showsFirstAs) {
    this.method = method;
    this.revision = revision;
    this.description = description;
    this.uses = uses;
    this.showsFirstAs = showsFirstAs;
  }

  public String method() {
    return method;
  }

  public int revision() {
    return revision;
  }

  /** What was wrong, in whole sentences. */
  public String description() {
    return description;
  }

  /** Today's revision of each corrected method that took part in a sightline. */
  static List<MethodRevision> revisionsOf(Sightline sightline) {
    Map<String, Integer> newest = new TreeMap<>();
    Stream.of(values())
        .filter(correction -> correction.uses.test(sightline))
        .forEach(correction -> newest.merge(correction.method, correction.revision, Math::max));
    return newest.entrySet().stream()
        .map(entry -> new MethodRevision(entry.getKey(), entry.getValue()))
        .toList();
  }

  /**
   * The corrections made since a sightline was built that account for its differences; that is, for
   * those of the first stage that differs.
   *
   * @param differences at least one, the earliest stage first
   */
  static List<Correction> explaining(Sightline stored, List<Difference> differences) {
    Stage first = differences.get(0).change().stage();
    List<Difference> earliest =
        differences.stream().filter(found -> found.change().stage() == first).toList();
    return since(stored)
        .filter(correction -> earliest.stream().anyMatch(correction.showsFirstAs))
        .toList();
  }

  /** Those that may be why today's program refuses the inputs of a sightline. */
  static List<Correction> explainingRefusal(Sightline stored) {
    return since(stored)
        .filter(correction -> correction.method.equals("input") || correction == CLOUDY_FILES)
        .toList();
  }

  private static Stream<Correction> since(Sightline stored) {
    return Stream.of(values())
        .filter(
            correction ->
                correction.uses.test(stored)
                    && correction.revisionIn(stored) < correction.revision);
  }

  private int revisionIn(Sightline stored) {
    return stored.revisions().stream()
        .filter(used -> used.method().equals(method))
        .mapToInt(MethodRevision::revision)
        .findFirst()
        .orElse(1);
  }

  private static Predicate<Difference> in(Stage... stages) {
    return difference -> List.of(stages).contains(difference.change().stage());
  }

  private static boolean hasFile(Sightline sightline, String table) {
    return sightline.inputs().files().stream().anyMatch(file -> file.key().contains(table));
  }

  private static boolean isClaimOfAColumn(Difference difference) {
    Change change = difference.change();
    return switch (difference.table()) {
      case "result" ->
          change.section() == Change.Section.CONCLUSIONS || change.stage() == Stage.HYDROGEN;
      case "setting" ->
          change.subject().endsWith(".hydrogen.log_n_hi"); // one with errors was kept as a range
      default -> false;
    };
  }

  /** Whether some of its H2 bands are observed redward of Lyman alpha. */
  private static boolean mayHoldAForest(Sightline sightline) {
    double reddestA =
        sightline.lines().h2().stream().mapToDouble(Transition::wavelengthA).max().orElse(0);
    return sightline.observation() != null
        && sightline.observation().observedA(reddestA, 0) > LYMAN_ALPHA_A
        && !instrument(sightline).equals("FUSE");
  }

  private static @Nullable Method method(Sightline sightline) {
    return sightline.spectroscopy() == null ? null : sightline.spectroscopy().method();
  }

  private static String instrument(Sightline sightline) {
    return sightline.observation() == null ? "" : sightline.observation().instrument();
  }
}
