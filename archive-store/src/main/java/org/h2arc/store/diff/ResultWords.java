package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.CLAIM;
import static org.h2arc.migrations.jooq.Tables.NOTICE;
import static org.h2arc.migrations.jooq.Tables.RESULT;

import org.h2arc.store.StoredRow;
import org.h2arc.store.diff.Change.Section;
import org.h2arc.store.grid.Distribution;
import org.h2arc.store.model.Labelled;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.Stage;
import org.h2arc.store.model.Status;

/**
 * Phrases for results that moved, and for the detections, verdicts and warnings that came or went.
 */
final class ResultWords {
  static final String CLAIM_PREFIX = "claim ";

  private ResultWords() {}

  static Result read(StoredRow row) {
    return new Result(
        row.get(RESULT.COMPONENT),
        Labelled.find(Model.class, row.get(RESULT.MODEL)).orElseThrow(),
        row.get(RESULT.QUANTITY),
        Labelled.find(Status.class, row.get(RESULT.STATUS)).orElseThrow(),
        new Percentiles(
            row.number(RESULT.P2_5),
            row.number(RESULT.P16),
            row.number(RESULT.MEDIAN),
            row.number(RESULT.P84),
            row.number(RESULT.P95),
            row.number(RESULT.P97_5)),
        row.get(RESULT.MULTIMODAL));
  }

  static void result(RowChange change) {
    Result result = read(change.rows().either());
    Stage stage = result.stage();
    RowChange.Phrase phrase = change.about(result.quantity()).at(stage);
    if (change.rows().isMatched() ? change.differsIn(RESULT.STATUS) : isDetection(result)) {
      phrase
          .in(Section.CONCLUSIONS)
          .shown((row, extra) -> withStatus(read(row)))
          .ofKind()
          .coversTheRest();
      return;
    }
    boolean isPosterior =
        stage.compareTo(Stage.POSTERIOR) <= 0 || result.quantity().equals(Quantities.TOTAL_COLUMN);
    phrase
        .in(isPosterior ? Section.POSTERIORS : Section.DERIVED)
        .shown((row, extra) -> ResultMovement.describe(read(row), extra))
        .measured((old, now) -> movement(read(old), read(now), change.sightlines()))
        .coversTheRest();
  }

  static String withStatus(Result result) {
    return result.status() == Status.NOT_MEASURED
        ? result.status().label()
        : result.status().label() + " " + ResultMovement.describe(result, 0);
  }

  /** A column of a molecule or atom that was seen in absorption. */
  private static boolean isDetection(Result result) {
    return result.quantity().startsWith("logN_")
        && result.stage() != Stage.HYDROGEN
        && result.status() != Status.UPPER_LIMIT
        && result.status() != Status.NOT_MEASURED;
  }

  private static Movement movement(Result old, Result now, Pair<Sightline> sightlines) {
    Pair<Distribution> marginals =
        sightlines.map(
            sightline ->
                sightline
                    .component(now.component())
                    .flatMap(component -> Marginals.of(component, now.model(), now.quantity()))
                    .orElse(null));
    Movement movement = ResultMovement.between(old, now);
    if (marginals.isMatched()) {
      movement = movement.withDistance(marginals.old().distanceTo(marginals.now()));
    }
    return old.multimodal() == now.multimodal()
        ? movement
        : new Movement(Double.POSITIVE_INFINITY, movement.shiftSigma(), movement.distance());
  }

  static void claim(RowChange change) {
    RowChange.Phrase phrase =
        change
            .about(CLAIM_PREFIX + change.get(CLAIM.CLAIM_))
            .shown(
                (row, extra) ->
                    row.get(CLAIM.VERDICT)
                        + (row.get(CLAIM.RECOMPUTED).isEmpty()
                            ? ""
                            : " ("
                                + row.get(CLAIM.RECOMPUTED)
                                + " against "
                                + row.get(CLAIM.PUBLISHED)
                                + ")"));
    (change.differsIn(CLAIM.VERDICT)
            ? phrase.in(Section.CONCLUSIONS)
            : phrase.measured((old, now) -> Movement.ofSize(0)))
        .coversTheRest();
  }

  /** A notice that came, went or changed its severity ranks above one whose words changed. */
  static void notice(RowChange change) {
    String code = change.rows().either().text(NOTICE.CODE.getName());
    boolean hasNewSeverity =
        ChangedCells.of(change.rows(), NOTICE.SEVERITY.getName()).isMatched()
            && change.differsIn(NOTICE.SEVERITY);
    RowChange.Phrase phrase =
        change
            .about((change.get(NOTICE.KIND) + " " + code).strip())
            .at(Labelled.find(Stage.class, change.get(NOTICE.STAGE)).orElseThrow());
    if (!hasNewSeverity) {
      phrase
          .shown((row, extra) -> row.get(NOTICE.MESSAGE))
          .measured((old, now) -> Movement.ofSize(0));
    }
    phrase.coversTheRest();
  }
}
