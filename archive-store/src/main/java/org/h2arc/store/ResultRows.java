package org.h2arc.store;

import static java.util.Objects.requireNonNull;
import static org.h2arc.migrations.jooq.Tables.RESULT;

import org.h2arc.store.model.Model;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.jooq.Field;
import org.jooq.Table;

/** A {@link Result} as a row of any table that has the columns of {@code result}. */
record ResultRows(Table<?> table) {
  void write(Row row, Result result) {
    Percentiles value = result.value();
    row.set(like(RESULT.COMPONENT), result.component())
        .label(like(RESULT.MODEL), result.model())
        .set(like(RESULT.QUANTITY), result.quantity())
        .label(like(RESULT.STATUS), result.status())
        .set(like(RESULT.P2_5), value.p2point5())
        .set(like(RESULT.P16), value.p16())
        .set(like(RESULT.MEDIAN), value.median())
        .set(like(RESULT.P84), value.p84())
        .set(like(RESULT.P95), value.p95())
        .set(like(RESULT.P97_5), value.p97point5())
        .set(like(RESULT.MULTIMODAL), result.multimodal());
  }

  Result read(Row row) {
    return new Result(
        row.get(like(RESULT.COMPONENT)),
        row.label(like(RESULT.MODEL), Model.class),
        row.get(like(RESULT.QUANTITY)),
        row.label(like(RESULT.STATUS), Status.class),
        new Percentiles(
            row.number(like(RESULT.P2_5)),
            row.number(like(RESULT.P16)),
            row.number(like(RESULT.MEDIAN)),
            row.number(like(RESULT.P84)),
            row.number(like(RESULT.P95)),
            row.number(like(RESULT.P97_5))),
        row.get(like(RESULT.MULTIMODAL)));
  }

  private <T> Field<T> like(Field<T> column) {
    return requireNonNull(table.field(column));
  }
}
