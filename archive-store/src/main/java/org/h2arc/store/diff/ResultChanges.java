package org.h2arc.store.diff;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.jspecify.annotations.Nullable;

/** Rows of results that moved, and the detections, verdicts and warnings that came or went. */
final class ResultChanges {
  private ResultChanges() {}

  static void find(Scope scope, Pair<Sightline> sightlines) {
    Pair<Summary> summaries = sightlines.map(Sightline::summary);
    for (Pair<Result> rows :
        summaries.match(Summary::results, r -> List.of(r.component(), r.model(), r.quantity()))) {
      result(scope, rows, sightlines.map(sightline -> marginal(sightline, rows.either())));
    }
    for (Pair<Claim> claims : summaries.match(Summary::claims, Claim::id)) {
      String subject = "claim " + claims.either().id();
      scope
          .in(
              claims.map(Claim::verdict).differs() ? Section.CONCLUSIONS : Section.NOTES,
              Stage.CLAIMS)
          .compare(
              subject,
              claims,
              claim ->
                  claim.verdict().label()
                      + (claim.recomputed().isEmpty()
                          ? ""
                          : " (" + claim.recomputed() + " against " + claim.published() + ")"));
    }
    for (Pair<Notice> notices : summaries.match(Summary::notices, notice -> notice)) {
      Notice notice = notices.either();
      scope
          .component(notice.component())
          .in(Section.NOTES, notice.stage())
          .compare(notice.kind().label(), notices, Notice::text);
    }
  }

  /** A sightline that only one version has, and the total columns that come or go with it. */
  static List<Change> ofUnmatched(Pair<Summary> summaries) {
    Scope scope = new Scope(new ArrayList<>(), summaries.either().name());
    scope.compare("sightline", summaries, Summary::name);
    for (Pair<Result> rows : summaries.match(Summary::results, row -> row)) {
      if (rows.either().quantity().equals(Quantities.TOTAL_COLUMN)) {
        result(scope, rows, new Pair<>(null, null));
      }
    }
    return scope.found();
  }

  private static void result(Scope outer, Pair<Result> rows, Pair<Distribution> marginals) {
    Result row = rows.either();
    Stage stage = stageOf(row.quantity());
    boolean isPosterior =
        stage == Stage.POSTERIOR || row.quantity().equals(Quantities.TOTAL_COLUMN);
    Scope scope =
        outer
            .component(row.component())
            .model(row.model())
            .in(isPosterior ? Section.POSTERIORS : Section.DERIVED, stage);
    if (rows.isMatched() && rows.map(Result::status).differs()) {
      scope
          .in(Section.CONCLUSIONS, stage)
          .compare(
              row.quantity(),
              rows,
              r -> (r.status().label() + " " + ResultMovement.describe(r)).strip());
    } else {
      scope.measure(
          row.quantity(),
          rows,
          r -> r.status() == Status.NOT_MEASURED ? r.status().label() : ResultMovement.describe(r),
          (old, now) ->
              marginals.isMatched()
                  ? ResultMovement.between(old, now)
                      .withDistance(marginals.old().distanceTo(marginals.now()))
                  : ResultMovement.between(old, now));
    }
  }

  private static Stage stageOf(String quantity) {
    return switch (quantity) {
      case Quantities.ATOMIC_COLUMN, Quantities.HYDROGEN_COLUMN, Quantities.MOLECULAR_FRACTION ->
          Stage.HYDROGEN;
      case Quantities.DENSITY, Quantities.RADIATION_FIELD -> Stage.CLOUDY;
      case Quantities.TOTAL_COLUMN -> Stage.EXCITATION;
      default -> ResultMovement.isTemperature(quantity) ? Stage.EXCITATION : Stage.POSTERIOR;
    };
  }

  private static @Nullable Distribution marginal(Sightline sightline, Result row) {
    return sightline
        .component(row.component())
        .flatMap(component -> Marginals.of(component, row.model(), row.quantity()))
        .orElse(null);
  }
}
