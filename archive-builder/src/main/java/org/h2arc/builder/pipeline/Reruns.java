package org.h2arc.builder.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeEdits;
import org.h2arc.builder.recipe.StructureSettings;
import org.h2arc.builder.robustness.Choice;
import org.h2arc.builder.robustness.Choice.Keeps;
import org.h2arc.builder.robustness.Choices;
import org.h2arc.store.error.DamagedArchiveException;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Robustness;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.Variation;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sightline again under each choice that a referee would question, from the last stage that
 * the choice leaves unchanged. Averaging over sub-components costs many fits of one part, so the
 * choices that need a new fit are made to the fit of one part, and measured from it.
 */
@API(status = API.Status.INTERNAL)
public final class Reruns {
  /** Hears of each rerun as it begins. */
  public interface Progress {
    void began(int number, int count, String description);
  }

  private record Baseline(@Nullable String id, List<String> assignments, Summary summary) {}

  private final Recipe recipe;
  private final Sightline measured;
  private final Sightline whole;
  private final Reinference reinference;
  private final boolean canReuseWidths;
  private final Baseline itself;
  private Baseline ofNewFits;

  private Reruns(Recipe recipe, Sightline measured, Sightline whole) {
    this.recipe = recipe;
    this.measured = measured;
    this.whole = whole;
    this.reinference = new Reinference(measured, recipe.grid());
    this.canReuseWidths = reinference.isExact();
    this.itself = new Baseline(null, List.of(), whole.summary());
    this.ofNewFits = itself;
  }

  /** An archived sightline as today's program analyses it, with its variations. */
  public static Sightline of(Sightline stored, Progress progress) {
    Recipe recipe = new RecipeEdits(List.of()).read(stored.inputs());
    Sightline measured = Pipeline.measure(recipe, stored.lines(), stage -> {});
    Sightline whole = Interpretation.apply(recipe, measured, stage -> {});
    return whole.withVariations(of(recipe, measured, whole, progress));
  }

  /** The sightline is given before and after its interpretation. */
  static List<Variation> of(Recipe recipe, Sightline measured, Sightline whole, Progress progress) {
    Reruns reruns = new Reruns(recipe, measured, whole);
    List<Choice> choices = Choices.of(recipe, whole);
    int count = (int) choices.stream().filter(choice -> choice.skipped() == null).count();
    int begun = 0;
    List<Variation> variations = new ArrayList<>();
    for (Choice choice : choices) {
      String skipped = choice.skipped();
      if (skipped == null) {
        progress.began(++begun, count, choice.description());
      }
      variations.add(
          skipped == null
              ? reruns.attempt(choice)
              : Variation.skipping(choice.id(), choice.description(), skipped));
    }
    return variations;
  }

  /** A refusal's own words may name a file, and so cannot be archived. */
  private Variation attempt(Choice choice) {
    try {
      return run(choice);
    } catch (DamagedArchiveException e) {
      throw e;
    } catch (H2arcException refusal) {
      return Variation.skipping(
          choice.id(),
          choice.description(),
          "the analysis refuses it, as when no line is left or a setting is out of range");
    }
  }

  private Variation run(Choice choice) {
    boolean reusesWidths = choice.keeps() == Keeps.WIDTHS && canReuseWidths;
    boolean fitsAnew = choice.keeps() != Keeps.POSTERIORS && !reusesWidths;
    Baseline baseline =
        fitsAnew && choice.keeps() != Keeps.NOT_EVEN_THE_METHOD ? ofNewFits : itself;
    Stream<String> dropped =
        fitsAnew ? choice.drops().stream().map(Reruns::asAssignment) : Stream.empty();
    Recipe varied =
        new RecipeEdits(
                Stream.of(
                        withoutIdleCloudy(),
                        baseline.assignments.stream(),
                        choice.assignments().stream(),
                        dropped)
                    .flatMap(each -> each)
                    .toList())
            .read(recipe.inputs());
    Sightline sightline = measured;
    if (fitsAnew) {
      sightline = Pipeline.measure(varied, whole.lines(), stage -> {});
    } else if (reusesWidths) {
      sightline = reinference.with(varied.grid(), choice.drops());
    }
    Summary summary =
        Interpretation.apply(
                varied,
                sightline.withSummary(
                    sightline.summary().withHeadlineModel(varied.headlineModel())),
                stage -> {})
            .summary();
    if (choice.id().equals(Choice.ONE_PART) && averagesOverParts()) {
      ofNewFits = new Baseline(choice.id(), choice.assignments(), summary);
    }
    return new Variation(
        choice.id(),
        choice.description(),
        null,
        baseline.id,
        Robustness.headlines(summary),
        changedVerdicts(baseline.summary, summary));
  }

  private boolean averagesOverParts() {
    List<StructureSettings.Kind> kinds =
        recipe.components().stream()
            .filter(cloud -> cloud.entry() == Cloud.Entry.SPECTRA)
            .map(cloud -> cloud.structure().kind())
            .toList();
    return kinds.contains(StructureSettings.Kind.AUTO)
        && !kinds.contains(StructureSettings.Kind.LISTED);
  }

  /** A comparison with Cloudy that gave nothing to quote has nothing to test. */
  private Stream<String> withoutIdleCloudy() {
    return recipe.components().stream()
        .filter(cloud -> cloud.interpretation().cloudy() != null)
        .filter(
            cloud ->
                Robustness.headlines(whole.summary()).stream()
                    .filter(result -> result.component().equals(cloud.name()))
                    .noneMatch(
                        result ->
                            List.of(Quantities.DENSITY, Quantities.RADIATION_FIELD)
                                .contains(result.quantity())))
        .map(cloud -> "component." + cloud.name() + ".cloudy=");
  }

  private static String asAssignment(Choice.Drop drop) {
    return "line={use=false,name=%s,component=%s%s}"
        .formatted(
            RecipeEdits.literal(drop.line()),
            RecipeEdits.literal(drop.component()),
            drop.segment() == null ? "" : ",segment=" + RecipeEdits.literal(drop.segment()));
  }

  private static List<Variation.Verdict> changedVerdicts(Summary before, Summary after) {
    return IntStream.range(0, before.claims().size())
        .filter(i -> before.claims().get(i).verdict() != after.claims().get(i).verdict())
        .mapToObj(after.claims()::get)
        .map(claim -> new Variation.Verdict(claim.id(), claim.verdict()))
        .toList();
  }
}
