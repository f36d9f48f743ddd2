package org.h2arc.builder.draft;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.forest.NormalisedSpectrum;
import org.h2arc.builder.forest.PatternMatcher.Match;
import org.h2arc.builder.forest.TypicalCloud;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.search.H2Search;
import org.h2arc.builder.search.PatternSearch;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.store.text.Numbers;

/** The part of a recipe that follows from the search: the method, the grid and the components. */
final class SearchSections {
  /** Within this of rest, a cloud is taken for the Milky Way's. */
  private static final double GALACTIC_KMS = 50;

  private static final int MOST_REJECTED_SHOWN = 3;

  /** A component to write, and the comment on its velocity. */
  private record Entry(Placed place, String comment, boolean mayBeSeveral) {}

  private final FirstPass firstPass;
  private final PatternSearch patterns;
  private final VelocitySearch search;
  private final boolean redshifted;
  private final List<Peak> accepted;
  private final List<Placed> places;
  private final List<RoughCloud> clouds;
  private final Optional<Absence> absence;
  private final List<Entry> entries;
  private final Plan plan;

  /**
   * @param recipeAt gives a recipe of the widths method with one component, at a velocity
   */
  SearchSections(FirstPass firstPass, boolean redshifted, DoubleFunction<Recipe> recipeAt) {
    this.firstPass = firstPass;
    this.redshifted = redshifted;
    patterns = new PatternSearch(firstPass);
    boolean forest = NormalisedSpectrum.mayHoldForest(firstPass);
    VelocitySearch scanned = H2Search.scan(firstPass, patterns);
    boolean found = scanned.peaks().stream().anyMatch(Peak::accepted);
    search = forest || found ? scanned : FaintClouds.confirm(firstPass, scanned, recipeAt);
    accepted = search.peaks().stream().filter(Peak::accepted).toList();
    places = accepted.stream().map(peak -> placed(peak.velocityKms())).toList();
    List<RoughCloud> rough = firstPass.estimate(places);
    boolean misled = forest || !found || accepted.stream().anyMatch(PatternSearch::gave);
    clouds =
        misled
            ? IntStream.range(0, places.size()).mapToObj(i -> checked(i, rough.get(i))).toList()
            : rough;
    absence =
        accepted.isEmpty()
            ? Optional.of(Absence.of(candidate(), firstPass, search, recipeAt.apply(0)))
            : Optional.empty();
    entries =
        absence
            .map(nothing -> List.of(forLimits(nothing)))
            .orElseGet(() -> IntStream.range(0, places.size()).mapToObj(this::forCloud).toList());
    Plan forH2 =
        absence.filter(Absence::mayBeDamped).isPresent()
            ? Plan.FOR_DAMPED
            : Plan.of(places, clouds, firstPass.overview().elementKms());
    boolean hydrogen = entries.stream().anyMatch(entry -> hasHydrogen(entry.place.velocityKms()));
    plan = forest && hydrogen ? forH2.withDampedHydrogen() : forH2;
  }

  /** The best damped match, unless it lies outside the damped H I that the redshift points to. */
  private Match candidate() {
    Match best = patterns.bestDamped();
    return redshifted && hasHydrogen(0) && !hasHydrogen(best.velocityKms())
        ? patterns.dampedAt(0)
        : best;
  }

  private boolean hasHydrogen(double velocityKms) {
    return DampedHydrogen.at(velocityKms, firstPass).isPresent();
  }

  /**
   * A forest or a poor spectrum misleads the first pass, so there a cloud is taken for damped
   * unless that is excluded.
   */
  private RoughCloud checked(int index, RoughCloud rough) {
    Placed place = places.get(index);
    Match best = patterns.at(place.velocityKms());
    Match damped = patterns.dampedAt(place.velocityKms());
    boolean mayBeDamped = !Plan.excludes(damped, best.logRatio());
    TypicalCloud cloud = (mayBeDamped ? damped : best).cloud();
    boolean keep =
        !PatternSearch.gave(accepted.get(index))
            && (!mayBeDamped || rough.highestLogN() >= cloud.logN());
    return keep
        ? rough
        : firstPass.given(place, cloud.logNByLevel(firstPass.lines()), cloud.bKms());
  }

  List<String> warnings() {
    return absence.map(Absence::warnings).orElse(List.of());
  }

  /** What the recipe does about having found nothing; empty if it found something. */
  String withoutClouds() {
    return absence.map(Absence::remedy).orElse("");
  }

  VelocitySearch search() {
    return search;
  }

  void write(RecipeText text) {
    text.set("method", RecipeText.quoted(plan.method().label()), plan.why());
    text.set(
        "model",
        RecipeText.quoted(Model.AVERAGED.label()),
        "over three assumptions on how b varies with J");
    writeGrid(text);
    entries.forEach(entry -> write(text, entry));
    List<Peak> rejected = rejected().stream().limit(MOST_REJECTED_SHOWN).toList();
    if (!rejected.isEmpty()) {
      text.line("").comment("Peaks of the search that were not taken for clouds:");
      for (Peak peak : rejected) {
        text.comment(
            "  "
                + H2Search.describe(peak.velocityKms())
                + ", "
                + sigma(peak.significance())
                + ": "
                + peak.reason());
      }
    }
  }

  private void writeGrid(RecipeText text) {
    text.line("")
        .line("[grid]")
        .set("log_n", toml(plan.logN()), "")
        .set("b", toml(plan.bKms()), "km/s")
        .set("j_max", Integer.toString(plan.jMax()), "");
  }

  private static String toml(Axis axis) {
    String max = Numbers.shortest(Math.rint(1e6 * axis.max()) / 1e6);
    return "{ min = "
        + Numbers.shortest(axis.min())
        + ", max = "
        + max
        + ", step = "
        + Numbers.shortest(axis.step())
        + " }";
  }

  /** At the best damped match, or where there is a hint of the gas that most sightlines cross. */
  private Entry forLimits(Absence nothing) {
    if (nothing.hasCandidate() && nothing.damped().velocityKms() != 0) {
      return new Entry(
          placed(nothing.damped().velocityKms()),
          "set it to 0 for limits at " + (redshifted ? "the given redshift" : "rest"),
          false);
    }
    return rejected().stream()
        .filter(peak -> !redshifted && H2Search.isCandidate(peak))
        .filter(peak -> Math.abs(peak.velocityKms()) < GALACTIC_KMS)
        .findFirst()
        .map(
            hint ->
                new Entry(
                    placed(hint.velocityKms()),
                    "the best candidate near rest, only " + sigma(hint.significance()),
                    false))
        .orElse(new Entry(placed(0), "set it to that of the gas you want limits for", false));
  }

  private Entry forCloud(int index) {
    RoughCloud cloud = clouds.get(index);
    String column =
        Double.isFinite(cloud.highestLogN())
            ? "; the largest log N(J) is roughly " + Numbers.fixed(cloud.highestLogN(), 0)
            : "";
    return new Entry(
        places.get(index),
        sigma(accepted.get(index).significance()) + column,
        Plan.mayBeSeveral(cloud));
  }

  private Placed placed(double velocityKms) {
    return new Placed(name(velocityKms), velocityKms);
  }

  private void write(RecipeText text, Entry entry) {
    text.line("");
    absence.ifPresent(nothing -> text.comment("No H2 was found. " + nothing.remedy()));
    text.line("[[component]]")
        .set("name", RecipeText.quoted(entry.place.name()), "")
        .set("velocity", Numbers.fixed(entry.place.velocityKms(), 1), entry.comment);
    boolean fits = plan.method() == Method.PROFILE;
    DampedHydrogen.at(entry.place.velocityKms(), firstPass)
        .ifPresent(
            line ->
                text.set(
                    fits ? "species" : "# species",
                    "[\"H I\"]",
                    line.label()
                        + " is damped"
                        + (fits ? "" : "; to fit it, add this and set method = \"profile\"")));
    if (entry.mayBeSeveral) {
      text.comment("Its lines are broad. If they have several minima, give each a component.");
    }
  }

  private List<Peak> rejected() {
    return search.peaks().stream()
        .filter(peak -> !peak.accepted())
        .sorted(Comparator.comparingDouble(peak -> -peak.significance()))
        .toList();
  }

  /** Peaks are many km/s apart, so their rounded velocities differ. */
  private String name(double velocityKms) {
    long galactic =
        accepted.stream().filter(peak -> Math.abs(peak.velocityKms()) < GALACTIC_KMS).count();
    return !redshifted && Math.abs(velocityKms) < GALACTIC_KMS && galactic <= 1
        ? "MW"
        : "v" + Numbers.fixed(velocityKms, 0);
  }

  private static String sigma(double significance) {
    return Numbers.fixed(significance, 1) + " sigma";
  }
}
