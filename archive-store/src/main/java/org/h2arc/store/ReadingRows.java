package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.INPUT_READING;

import org.h2arc.store.model.InputReading;

/** A {@link InputReading} as rows. */
final class ReadingRows {
  private ReadingRows() {}

  static void write(Rows rows, InputReading reading) {
    rows.add(INPUT_READING)
        .set(INPUT_READING.INPUT_KEY, reading.inputKey())
        .set(INPUT_READING.ASPECT, reading.aspect())
        .set(INPUT_READING.DETAIL, reading.detail());
  }

  static InputReading read(Row row) {
    return new InputReading(
        row.get(INPUT_READING.INPUT_KEY),
        row.get(INPUT_READING.ASPECT),
        row.get(INPUT_READING.DETAIL));
  }
}
