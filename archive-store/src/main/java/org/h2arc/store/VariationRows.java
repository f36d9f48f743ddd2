package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.VARIATION;

import org.h2arc.store.model.Variation;

/** A {@link Variation} as rows. */
final class VariationRows {
  private VariationRows() {}

  static void write(Rows rows, Variation variation) {
    rows.add(VARIATION)
        .set(VARIATION.VARIATION_, variation.id())
        .set(VARIATION.DESCRIPTION, variation.description())
        .set(VARIATION.SKIPPED, variation.skipped());
  }

  static Variation read(Row row) {
    return new Variation(
        row.get(VARIATION.VARIATION_),
        row.get(VARIATION.DESCRIPTION),
        row.getOrNull(VARIATION.SKIPPED));
  }
}
