package org.h2arc.builder.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.h2arc.builder.firstpass.FirstPass;
import org.h2arc.builder.firstpass.FirstPass.Placed;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.store.text.Numbers;

/** The part of a recipe that follows from the search: the method, the grid and the components. */
final class Findings {
  /** Within this of rest, a cloud is taken for the Milky Way's. */
  private static final double GALACTIC_KMS = 50;

  private static final int MOST_REJECTED_SHOWN = 3;

  private final VelocitySearch search;
  private final boolean redshifted;
  private final List<Peak> accepted;
  private final List<Placed> places = new ArrayList<>();
  private final List<RoughCloud> clouds;
  private final Plan plan;

  Findings(FirstPass firstPass, boolean redshifted) {
    this.redshifted = redshifted;
    search = H2Search.scan(firstPass);
    accepted = search.peaks().stream().filter(Peak::accepted).toList();
    accepted.forEach(peak -> places.add(new Placed(name(peak.velocityKms()), peak.velocityKms())));
    clouds = firstPass.estimate(places);
    plan = Plan.of(places, clouds, firstPass.overview().elementKms());
  }

  VelocitySearch search() {
    return search;
  }

  void write(RecipeText text) {
    text.set("method", RecipeText.quoted(plan.method().label()), plan.why());
    text.set(
        "model",
        RecipeText.quoted(Model.AVERAGED.label()),
        "the three Doppler models, by their evidence");
    writeGrid(text);
    for (int i = 0; i < accepted.size(); i++) {
      RoughCloud cloud = clouds.get(i);
      String column =
          Double.isFinite(cloud.highestLogN())
              ? "; its fullest level has log N of roughly " + Numbers.fixed(cloud.highestLogN(), 0)
              : "";
      writeComponent(text, places.get(i), sigma(accepted.get(i)) + column);
      if (Plan.mayBeSeveral(cloud)) {
        text.comment("Its lines are broad. If they have several minima, give each a component.");
      }
    }
    if (accepted.isEmpty()) {
      writeLimits(text);
    }
    List<Peak> rejected = rejected().stream().limit(MOST_REJECTED_SHOWN).toList();
    if (!rejected.isEmpty()) {
      text.line("").comment("Peaks of the search that were not taken for clouds:");
      for (Peak peak : rejected) {
        text.comment(
            "  "
                + H2Search.describe(peak.velocityKms())
                + ", "
                + sigma(peak)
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

  /** At rest, or where there is a hint of the gas that most sightlines cross. */
  private void writeLimits(RecipeText text) {
    Peak hint =
        rejected().stream()
            .filter(
                peak -> H2Search.isCandidate(peak) && Math.abs(peak.velocityKms()) < GALACTIC_KMS)
            .findFirst()
            .orElse(null);
    double velocityKms = hint == null ? 0 : hint.velocityKms();
    text.line("")
        .comment("No H2 was found. Expect upper limits, unless a faint cloud lies just here.");
    text.line("[[component]]").set("name", RecipeText.quoted(name(velocityKms)), "");
    text.set(
        "velocity",
        Numbers.fixed(velocityKms, 0),
        hint == null
            ? "set it to that of the gas you want limits for"
            : "the best candidate near rest, only " + sigma(hint));
  }

  private static void writeComponent(RecipeText text, Placed place, String comment) {
    text.line("")
        .line("[[component]]")
        .set("name", RecipeText.quoted(place.name()), "")
        .set("velocity", Numbers.fixed(place.velocityKms(), 1), comment);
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

  private static String sigma(Peak peak) {
    return Numbers.fixed(peak.significance(), 1) + " sigma";
  }
}
