package org.h2arc.builder.robustness;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.recipe.RecipeEdits;
import org.h2arc.builder.robustness.Choice.Keeps;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Segment;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.text.Numbers;

/** Pixels to mask in a profile fit: groups of bands, each half of the spectrum, each segment. */
final class PixelChoices {
  static final Choice NO_SEGMENTS =
      Choice.skipping("segments", "Each segment left out", "there are fewer than two");

  /** Each costs a fit. */
  private static final int MOST_GROUPS = 4;

  /** Beyond any spectrum of H2. */
  private static final double FAR_A = 100_000;

  private PixelChoices() {}

  static List<Choice> of(Sightline sightline) {
    Observation observation = requireNonNull(sightline.observation());
    List<Double> edgesA = bandEdgesA(sightline, observation);
    List<Choice> choices = new ArrayList<>();
    if (edgesA.isEmpty()) {
      choices.add(Choice.skipping("bands", "Bands and halves left out", "only one band is fitted"));
    } else {
      double middleA = edgesA.get(edgesA.size() / 2);
      choices.add(
          masking("half:blue", "Only the pixels below " + angstroms(middleA), middleA, FAR_A));
      choices.add(masking("half:red", "Only the pixels above " + angstroms(middleA), 0, middleA));
    }
    int bands = edgesA.size() + 1;
    int groups = bands > 2 ? Math.min(MOST_GROUPS, bands) : 0;
    for (int group = 0; group < groups; group++) {
      double fromA = group == 0 ? 0 : edgesA.get(group * bands / groups - 1);
      double toA = group == groups - 1 ? FAR_A : edgesA.get((group + 1) * bands / groups - 1);
      choices.add(
          masking("bands:" + (group + 1), "Without the bands " + range(fromA, toA), fromA, toA));
    }
    if (observation.segments().size() < 2) {
      choices.add(NO_SEGMENTS);
      return choices;
    }
    for (Segment segment : observation.segments()) {
      String mask =
          "mask={wavelength=[0," + FAR_A + "],segment=" + RecipeEdits.literal(segment.name()) + "}";
      choices.add(
          Choice.setting(
              "segment:" + segment.name(),
              "Without segment " + segment.name(),
              Keeps.NOTHING,
              List.of(mask)));
    }
    return choices;
  }

  /** Just blueward of each Lyman band's R(0) line, where there are lines in use on both sides. */
  private static List<Double> bandEdgesA(Sightline sightline, Observation observation) {
    double[] usedA =
        sightline.components().stream()
            .flatMap(component -> component.widths().stream())
            .filter(LineWidth::used)
            .mapToDouble(
                line -> sightline.lines().transition(line.line()).orElseThrow().wavelengthA())
            .sorted()
            .toArray();
    return sightline.lines().h2().stream()
        .filter(line -> line.name().startsWith("L") && line.j() == 0)
        .map(line -> line.wavelengthA() - 1.5)
        .filter(restA -> usedA.length > 0 && usedA[0] < restA && restA < usedA[usedA.length - 1])
        .sorted()
        .map(restA -> Math.rint(observation.observedA(restA, 0)))
        .toList();
  }

  private static Choice masking(String id, String description, double fromA, double toA) {
    return Choice.setting(
        id,
        description,
        Keeps.NOTHING,
        List.of(
            "mask={wavelength=[" + Numbers.shortest(fromA) + "," + Numbers.shortest(toA) + "]}"));
  }

  private static String range(double fromA, double toA) {
    if (fromA == 0) {
      return "below " + angstroms(toA);
    } else if (toA == FAR_A) {
      return "above " + angstroms(fromA);
    }
    return "from " + Numbers.fixed(fromA, 0) + " to " + angstroms(toA);
  }

  private static String angstroms(double wavelengthA) {
    return Numbers.fixed(wavelengthA, 0) + " A";
  }
}
