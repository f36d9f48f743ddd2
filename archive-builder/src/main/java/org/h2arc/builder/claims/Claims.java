package org.h2arc.builder.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.builder.claims.Rule.Judgement;
import org.h2arc.builder.recipe.ClaimSettings;
import org.h2arc.builder.recipe.ClaimSettings.Statistic;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Claim.Verdict;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Status;
import org.jspecify.annotations.Nullable;

/** Sets each of a recipe's published values beside what the analysis found. */
public final class Claims {
  private static final String SIMULATED =
      "The sightline is simulated, so it says nothing about the published one.";
  private static final String WITHHELD = "The recomputed value should not be quoted.";
  private static final String SHAPE_LOST =
      "Published medians and errors do not keep a posterior's tails or modes.";

  private final ClaimSettings claim;
  private final ComponentValues findings;
  private final Recomputed ours;
  private final Optional<String> cause;

  private Claims(ClaimSettings claim, Sightline sightline) {
    this.claim = claim;
    this.cause = sightline.inputs().setting("claim." + claim.id() + ".cause");
    this.findings = new ComponentValues(sightline, component(claim, sightline));
    this.ours =
        claim.quantity().isEmpty()
            ? Recomputed.missing(claim.notTested())
            : find(claim.quantity(), claim.model());
  }

  /** In the recipe's order. The sightline must have the results of every other stage. */
  public static List<Claim> judge(List<ClaimSettings> claims, Sightline sightline) {
    return claims.stream()
        .map(claim -> new Claims(claim, sightline).verdict(sightline.summary().simulated()))
        .toList();
  }

  private Claim verdict(boolean simulated) {
    Judgement judgement = judgement();
    String obstacle = obstacle(simulated);
    boolean isValue = claim.published() instanceof ClaimSettings.Value;
    String unit = isValue && !ours.isLog() && !ours.unit().isEmpty() ? " " + ours.unit() : "";
    return new Claim(
        claim.id(),
        claim.description(),
        claim.source(),
        claim.published().text() + unit,
        judgement.compared(),
        obstacle.isEmpty() ? judgement.verdict() : Verdict.NOT_TESTED,
        obstacle.isEmpty() ? reason(judgement) : obstacle,
        judgement.compared().isEmpty() || !ours.untestable().isEmpty() ? "" : ours.basis(),
        judgement.compared().isEmpty() ? "" : Caveats.codes(caveats()));
  }

  private String reason(Judgement judgement) {
    boolean differs = judgement.verdict() == Verdict.DIFFERS;
    return judgement.reason() + cause.filter(text -> differs).map(text -> " " + text).orElse("");
  }

  /** Why there can be no verdict, whatever the numbers; or nothing. */
  private String obstacle(boolean simulated) {
    if (!claim.notTested().isEmpty()) {
      return claim.notTested();
    } else if (!ours.untestable().isEmpty()) {
      return ours.untestable();
    }
    if (simulated) {
      return SIMULATED;
    }
    return caveats().stream().anyMatch(Caveat::withholds) ? WITHHELD : "";
  }

  /** On both sides, where the claim relates two results. */
  private List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(findings.caveats(claim.quantity(), claim.model()));
    if (claim.published() instanceof ClaimSettings.Relation relation) {
      caveats.addAll(findings.caveats(relation.quantity(), modelOf(relation)));
    }
    caveats.sort(Caveat.GRAVEST_FIRST);
    return caveats;
  }

  private @Nullable Model modelOf(ClaimSettings.Relation relation) {
    return relation.model() == null ? claim.model() : relation.model();
  }

  private Judgement judgement() {
    if (claim.published() instanceof ClaimSettings.Relation relation) {
      Recomputed other = find(relation.quantity(), modelOf(relation));
      return other.status() == Status.NOT_MEASURED || ours.status() == Status.NOT_MEASURED
          ? untested(other.untestable())
          : Rule.relation(relation.sign(), ours, other);
    } else if (ours.status() == Status.NOT_MEASURED) {
      return untested(ours.untestable());
    } else if (needsShape() && findings.isFromPublishedColumns()) {
      return untested(SHAPE_LOST);
    }
    return claim.published() instanceof ClaimSettings.Value value
        ? Rule.value(value.quoted(), ours, claim)
        : Rule.multimodal(ours);
  }

  private boolean needsShape() {
    boolean isTail =
        !List.of(Statistic.P16, Statistic.MEDIAN, Statistic.P84).contains(claim.statistic());
    return claim.quantity().matches("logN_H2|T_high|T0\\d+")
        && (isTail || claim.published() instanceof ClaimSettings.Multimodal);
  }

  private Recomputed find(String quantity, @Nullable Model model) {
    return findings
        .of(quantity, model)
        .orElseThrow(
            () ->
                new H2arcException(
                    claim.place()
                        + ": no quantity is called \""
                        + quantity
                        + "\". Use a name from h2arc results, such as logN_J0, T01 or n_H, or one"
                        + " of those in docs/recipe-interpretation.md."));
  }

  private static Judgement untested(String reason) {
    return new Judgement(Verdict.NOT_TESTED, "", reason);
  }

  private static String component(ClaimSettings claim, Sightline sightline) {
    List<String> fitted = sightline.components().stream().map(Component::name).toList();
    String name = claim.component();
    if (name.isEmpty() && (fitted.size() == 1 || claim.quantity().isEmpty())) {
      return fitted.isEmpty() ? "" : fitted.get(0);
    }
    boolean isKnown =
        sightline.summary().cloud(name).isPresent()
            || sightline.summary().results().stream().anyMatch(r -> r.component().equals(name));
    if (!isKnown) {
      throw new H2arcException(
          claim.place()
              + (name.isEmpty()
                  ? ": the claim names no component"
                  : ": no component is called \"" + name + "\"")
              + ". Set component to one of "
              + String.join(", ", fitted)
              + ".");
    }
    return name;
  }
}
