package org.h2arc.builder.robustness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.h2arc.builder.likelihood.WidthLikelihood;
import org.h2arc.builder.recipe.RecipeEdits;
import org.h2arc.builder.robustness.Choice.Drop;
import org.h2arc.builder.statistics.Quantiles;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.grid.LikelihoodGrid;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LevelPosterior;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.ModelPosterior;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.text.Numbers;

/** Equivalent widths to leave out: single lines, each half of the spectrum, and each segment. */
final class LineChoices {
  /** How many lines are left out in full, once each has been tried on its own level. */
  private static final int MOST_LINES = 8;

  /** Per component; each costs a new measurement of the spectra. */
  private static final int MOST_OUTLIERS = 3;

  private static final String OUTLIER = "outlier:";

  /** A line in use, and by how many standard errors its level's column moves without it. */
  private record Used(String component, LineWidth width, double restA, double influence) {
    Drop drop() {
      return new Drop(component, width.line(), null);
    }
  }

  private final Sightline sightline;
  private final List<Used> used;

  private LineChoices(Sightline sightline) {
    this.sightline = sightline;
    this.used = sightline.components().stream().flatMap(this::used).toList();
  }

  static List<Choice> of(Sightline sightline) {
    LineChoices choices = new LineChoices(sightline);
    if (choices.used.size() < 2) {
      return List.of(
          Choice.skipping(
              "lines",
              "Lines, halves and segments left out",
              "fewer than two lines were measured"));
    }
    return Stream.of(choices.lines(), choices.outliers(), choices.halves(), choices.segments())
        .flatMap(List::stream)
        .toList();
  }

  private List<Choice> lines() {
    List<Used> ranked =
        used.stream().sorted(Comparator.comparingDouble(Used::influence).reversed()).toList();
    List<Choice> choices = new ArrayList<>();
    for (Used line : ranked.subList(0, Math.min(MOST_LINES, ranked.size()))) {
      String name = line.width.line() + " of " + line.component;
      choices.add(Choice.dropping("line:" + name, "Without " + name, List.of(line.drop())));
    }
    if (ranked.size() > MOST_LINES) {
      choices.add(
          Choice.skipping(
              "line:others",
              "Without each of the other " + (ranked.size() - MOST_LINES) + " lines",
              "none moves its own level's column by more than "
                  + Numbers.fixed(ranked.get(MOST_LINES).influence, 2)
                  + " standard errors"));
    }
    return choices;
  }

  /** Dropping a line is a choice too. The lowest levels come first, as they make up the total. */
  private List<Choice> outliers() {
    return sightline.components().stream()
        .flatMap(
            component ->
                component.widths().stream()
                    .filter(line -> !line.used() && line.reason().startsWith(OUTLIER))
                    .limit(MOST_OUTLIERS)
                    .map(line -> keeping(component.name(), line.line())))
        .toList();
  }

  private static Choice keeping(String component, String line) {
    String name = line + " of " + component;
    String ruling =
        "line={use=true,name=%s,component=%s}"
            .formatted(RecipeEdits.literal(line), RecipeEdits.literal(component));
    return Choice.setting(
        "outlier:" + name, "With the outlier " + name, Choice.Keeps.NOTHING, List.of(ruling));
  }

  private List<Choice> halves() {
    double middleA = Quantiles.median(used.stream().mapToDouble(Used::restA).toArray());
    String at = Numbers.fixed(middleA, 0) + " A";
    return List.of(
        Choice.dropping(
            "half:blue", "Only the lines below " + at, drops(line -> line.restA > middleA)),
        Choice.dropping(
            "half:red", "Only the lines above " + at, drops(line -> line.restA <= middleA)));
  }

  private List<Drop> drops(Predicate<Used> which) {
    return used.stream().filter(which).map(Used::drop).toList();
  }

  private List<Choice> segments() {
    Observation observation = sightline.observation();
    if (observation == null || observation.segments().size() < 2) {
      return List.of(PixelChoices.NO_SEGMENTS);
    }
    return observation.segments().stream().map(Segment::name).map(this::without).toList();
  }

  private Choice without(String segment) {
    List<Drop> drops =
        used.stream()
            .filter(
                line ->
                    line.width.segments().stream()
                        .anyMatch(s -> s.used() && s.segment().equals(segment)))
            .map(line -> new Drop(line.component, line.width.line(), segment))
            .toList();
    return Choice.dropping("segment:" + segment, "Without segment " + segment, drops)
        .unless(drops.isEmpty(), "none of its lines is used");
  }

  private Stream<Used> used(Component component) {
    return component.widths().parallelStream()
        .filter(width -> width.used() && width.mean() != null)
        .map(
            width ->
                new Used(
                    component.name(),
                    width,
                    sightline.lines().transition(width.line()).orElseThrow().wavelengthA(),
                    influence(component, width)))
        .toList()
        .stream();
  }

  /**
   * A level's lines are independent, so its likelihood without one is a difference of two grids.
   * What the other levels say of its b stays as it is.
   */
  private double influence(Component component, LineWidth line) {
    ModelPosterior headline =
        sightline.summary().modelsByPreference().stream()
            .flatMap(model -> component.posterior(model).stream())
            .findFirst()
            .orElseThrow();
    LevelPosterior level = headline.levels().get(line.j());
    LikelihoodGrid all = component.likelihoods().get(line.j()).grid();
    double[] logs = all.logLikelihood().toDoubles();
    double[] own =
        WidthLikelihood.ofLine(line, sightline.lines(), all.logN(), all.bKms())
            .logLikelihood()
            .toDoubles();
    for (int cell = 0; cell < logs.length; cell++) {
      logs[cell] -= own[cell];
    }
    Distribution without =
        LikelihoodGrid.of(all.logN(), all.bKms(), logs).times(level.logWeightOverB()).rowMarginal();
    Distribution with = level.logN();
    return Math.abs(without.quantile(0.5) - with.quantile(0.5))
        / ((with.quantile(0.84) - with.quantile(0.16)) / 2);
  }
}
