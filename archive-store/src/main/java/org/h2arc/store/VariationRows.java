package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.VARIATION;
import static org.h2arc.migrations.jooq.Tables.VARIATION_RESULT;
import static org.h2arc.migrations.jooq.Tables.VARIATION_VERDICT;

import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Variation;

/** A {@link Variation} as rows. */
final class VariationRows {
  private static final ResultRows RESULTS = new ResultRows(VARIATION_RESULT);

  private VariationRows() {}

  static void write(Rows rows, Variation variation) {
    Row row =
        rows.add(VARIATION)
            .set(VARIATION.VARIATION_, variation.id())
            .set(VARIATION.DESCRIPTION, variation.description())
            .set(VARIATION.SKIPPED, variation.skipped())
            .set(VARIATION.BASELINE, variation.baseline());
    variation.results().forEach(result -> RESULTS.write(row.addChild(VARIATION_RESULT), result));
    for (Variation.Verdict verdict : variation.verdicts()) {
      row.addChild(VARIATION_VERDICT)
          .set(VARIATION_VERDICT.CLAIM, verdict.claim())
          .label(VARIATION_VERDICT.VERDICT, verdict.verdict());
    }
  }

  static Variation read(Row row) {
    return new Variation(
        row.get(VARIATION.VARIATION_),
        row.get(VARIATION.DESCRIPTION),
        row.getOrNull(VARIATION.SKIPPED),
        row.getOrNull(VARIATION.BASELINE),
        row.children(VARIATION_RESULT).map(RESULTS::read).toList(),
        row.children(VARIATION_VERDICT).map(VariationRows::verdict).toList());
  }

  private static Variation.Verdict verdict(Row row) {
    return new Variation.Verdict(
        row.get(VARIATION_VERDICT.CLAIM),
        row.label(VARIATION_VERDICT.VERDICT, Claim.Verdict.class));
  }
}
