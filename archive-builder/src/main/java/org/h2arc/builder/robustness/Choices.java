package org.h2arc.builder.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.h2arc.builder.posterior.LevelStatus.Edge;
import org.h2arc.builder.recipe.ComponentSettings;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeKeys;
import org.h2arc.builder.recipe.StructureSettings;
import org.h2arc.builder.robustness.Choice.Keeps;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.text.Numbers;

/** The choices that a referee would question in one sightline, with those that do not apply. */
public final class Choices {
  /** The thermal b of H2 at 80 K, and a b below which few clouds are known. */
  private static final List<Double> LOWEST_B_KMS = List.of(0.8, 2.0);

  private static final List<String> OF_PROFILE =
      List.of("fit_line_spread", "continuum_stiffness", "continuum_prior", "line_spread");
  private static final List<String> OF_PROFILE_COMPONENT =
      List.of("structure", "b", "part", "species");

  private static final String NO_SPECTRA = "no component is measured in spectra";

  private final Recipe recipe;
  private final Sightline sightline;
  private final boolean hasSpectra;
  private final boolean isProfile;

  private Choices(Recipe recipe, Sightline sightline) {
    this.recipe = recipe;
    this.sightline = sightline;
    this.hasSpectra = recipe.components().stream().anyMatch(c -> c.entry() == Cloud.Entry.SPECTRA);
    this.isProfile = hasSpectra && recipe.method() == Method.PROFILE;
  }

  /** That of the structure comes first, since others may depart from it. */
  public static List<Choice> of(Recipe recipe, Sightline analysed) {
    Choices choices = new Choices(recipe, analysed);
    return Stream.of(
            List.of(choices.structure()),
            choices.models(),
            choices.grid(),
            choices.isProfile ? PixelChoices.of(analysed) : LineChoices.of(analysed),
            List.of(choices.resolution("-", 0.9), choices.resolution("+", 1.1)),
            List.of(choices.continuum("stiffer", 2), choices.continuum("looser", 0.5)),
            List.of(choices.method()))
        .flatMap(List::stream)
        .toList();
  }

  private List<Choice> models() {
    List<Choice> choices = new ArrayList<>();
    for (Model model : List.of(Model.INDEPENDENT, Model.SAME, Model.INCREASING, Model.AVERAGED)) {
      if (model != recipe.headlineModel()) {
        boolean isComputed =
            sightline.summary().results().stream().anyMatch(r -> r.model() == model);
        choices.add(
            Choice.setting(
                    "model:" + model.label(),
                    "Doppler model " + model.label(),
                    Keeps.POSTERIORS,
                    List.of("model=" + model.label()))
                .unless(!isComputed, "no columns are given under it"));
      }
    }
    return choices;
  }

  private List<Choice> grid() {
    Axis logN = recipe.grid().logN();
    Axis bKms = recipe.grid().bKms();
    List<Choice> choices = new ArrayList<>();
    for (double lowest : LOWEST_B_KMS) {
      choices.add(
          edge(
                  "b.min",
                  lowest,
                  "Lowest b",
                  " km/s",
                  deciding().anyMatch(l -> l.bKms().quantile(0.01) < lowest))
              .unless(lowest <= bKms.min() || lowest >= bKms.max(), "it is outside the grid")
              .unless(
                  levels()
                      .anyMatch(
                          level -> level.isDetected() && level.bKms().quantile(0.84) < lowest),
                  "the data measure a lower b"));
    }
    choices.add(
        edge(
            "b.max",
            2 * bKms.max(),
            "Highest b",
            " km/s",
            deciding().anyMatch(l -> Edge.HIGHEST.cuts(l.bKms()))));
    choices.add(
        edge(
            "log_n.min",
            logN.min() - 1,
            "Lowest log N",
            "",
            deciding().anyMatch(l -> Edge.LOWEST.cuts(l.logN()))));
    choices.add(
        edge(
            "log_n.max",
            logN.max() + 1,
            "Highest log N",
            "",
            deciding().anyMatch(l -> Edge.HIGHEST.cuts(l.logN()))));
    return choices;
  }

  /** A profile must be fitted again for each grid, so only edges that a posterior reaches are. */
  private Choice edge(String key, double value, String name, String unit, boolean isReached) {
    String number = rounded(value);
    return Choice.setting(
            "grid." + key + "=" + number,
            name + " of the grid at " + number + unit,
            isProfile ? Keeps.NOTHING : Keeps.WIDTHS,
            List.of("grid." + key + "=" + number))
        .unless(levels().findAny().isEmpty(), "the columns are given, not inferred")
        .unless(isProfile && !isReached, "no posterior that makes up a total reaches this edge");
  }

  private Stream<LevelPosterior> levels() {
    return sightline.components().stream()
        .flatMap(component -> component.posterior(recipe.headlineModel()).stream())
        .flatMap(posterior -> posterior.levels().stream());
  }

  /** The levels that decide a total: those detected, and J = 0 and 1. */
  private Stream<LevelPosterior> deciding() {
    return levels().filter(level -> level.isDetected() || level.j() <= 1);
  }

  private Choice resolution(String sign, double factor) {
    Observation observation = sightline.observation();
    List<Double> kms =
        observation == null
            ? List.of()
            : observation.segments().stream().map(Segment::resolutionKms).distinct().toList();
    List<String> assignments = new ArrayList<>();
    kms.stream().limit(1).forEach(fwhm -> assignments.add("resolution=" + rounded(factor * fwhm)));
    if (isProfile) {
      assignments.add("fit_line_spread=false");
    }
    return Choice.setting(
            "resolution" + sign + "10%",
            "Line spread 10 % "
                + (factor > 1 ? "wider" : "narrower")
                + (isProfile ? ", and held" : ""),
            Keeps.NOTHING,
            assignments)
        .unless(!hasSpectra, NO_SPECTRA)
        .unless(isProfile && recipe.spectra().lineSpread() != null, "the line spread is a table")
        .unless(kms.size() > 1, "the segments differ in resolution");
  }

  private Choice continuum(String word, double factor) {
    double stiffness = factor * recipe.spectra().profile().stiffness();
    return Choice.setting(
            "continuum:" + word,
            "A " + word + " continuum",
            Keeps.NOTHING,
            List.of("continuum_stiffness=" + rounded(stiffness)))
        .unless(!hasSpectra, NO_SPECTRA)
        .unless(!isProfile, "the widths method fits its continuum's stiffness");
  }

  private Choice structure() {
    boolean isSingle =
        inSpectra()
            .filter(cloud -> cloud.entry() == Cloud.Entry.SPECTRA)
            .allMatch(cloud -> cloud.structure().kind() == StructureSettings.Kind.SINGLE);
    Choice choice =
        isSingle && isProfile
            ? Choice.setting(
                "several-parts",
                "Clouds of several parts",
                Keeps.NOT_EVEN_THE_METHOD,
                ofEach("structure=auto"))
            : Choice.setting(
                Choice.ONE_PART,
                "Each cloud as one part",
                Keeps.NOT_EVEN_THE_METHOD,
                ofEach("part=", "structure=single"));
    return choice.unless(!isProfile, "only the profile method fits parts");
  }

  private Choice method() {
    Method other = isProfile ? Method.WIDTHS : Method.PROFILE;
    List<String> assignments = new ArrayList<>(List.of("method=" + other.label()));
    if (isProfile) {
      OF_PROFILE.forEach(key -> assignments.add(key + "="));
      OF_PROFILE_COMPONENT.stream()
          .filter(
              key ->
                  RecipeKeys.all().stream().anyMatch(known -> known.startsWith("component." + key)))
          .forEach(key -> assignments.addAll(ofEach(key + "=")));
    }
    return Choice.setting(
            "method:" + other.label(),
            "The " + other.label() + " method",
            Keeps.NOT_EVEN_THE_METHOD,
            assignments)
        .unless(!hasSpectra, NO_SPECTRA);
  }

  private List<String> ofEach(String... assignments) {
    return inSpectra()
        .flatMap(
            cloud -> Stream.of(assignments).map(each -> "component." + cloud.name() + "." + each))
        .toList();
  }

  private Stream<ComponentSettings> inSpectra() {
    return recipe.components().stream()
        .filter(
            cloud ->
                cloud.entry() == Cloud.Entry.SPECTRA || cloud.entry() == Cloud.Entry.NOT_FITTED);
  }

  private static String rounded(double value) {
    return Numbers.shortest(Math.rint(100 * value) / 100);
  }
}
