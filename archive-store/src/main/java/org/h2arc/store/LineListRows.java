package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.AIRGLOW_LINE;
import static org.h2arc.migrations.jooq.Tables.ATOMIC_LINE;
import static org.h2arc.migrations.jooq.Tables.H2_LEVEL;
import static org.h2arc.migrations.jooq.Tables.H2_TRANSITION;
import static org.h2arc.migrations.jooq.Tables.LINE_LIST;

import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** A {@link LineList} as rows. */
final class LineListRows {
  private LineListRows() {}

  static Rows write(LineList lines) {
    Rows rows = new Rows(Part.LINES);
    rows.add(LINE_LIST);
    for (Transition line : lines.h2()) {
      rows.add(H2_TRANSITION)
          .set(H2_TRANSITION.LINE, line.name())
          .set(H2_TRANSITION.J, line.j())
          .set(H2_TRANSITION.WAVELENGTH_A, line.wavelengthA())
          .set(H2_TRANSITION.F, line.f())
          .set(H2_TRANSITION.GAMMA_PER_S, line.gammaPerS());
    }
    for (LineList.Level level : lines.levels()) {
      rows.add(H2_LEVEL)
          .set(H2_LEVEL.J, level.j())
          .set(H2_LEVEL.ENERGY_K, level.energyK())
          .set(H2_LEVEL.WEIGHT, level.weight());
    }
    for (LineList.AtomicLine line : lines.atomic()) {
      rows.add(ATOMIC_LINE)
          .set(ATOMIC_LINE.ION, line.ion())
          .set(ATOMIC_LINE.WAVELENGTH_A, line.wavelengthA())
          .set(ATOMIC_LINE.F, line.f())
          .set(ATOMIC_LINE.GAMMA_PER_S, line.gammaPerS());
    }
    for (LineList.AirglowLine line : lines.airglow()) {
      rows.add(AIRGLOW_LINE)
          .set(AIRGLOW_LINE.ION, line.ion())
          .set(AIRGLOW_LINE.WAVELENGTH_A, line.wavelengthA());
    }
    return rows;
  }

  static LineList read(Rows rows) {
    return new LineList(
        rows.of(H2_TRANSITION).map(LineListRows::transition).toList(),
        rows.of(H2_LEVEL).map(LineListRows::level).toList(),
        rows.of(ATOMIC_LINE).map(LineListRows::atomic).toList(),
        rows.of(AIRGLOW_LINE).map(LineListRows::airglow).toList());
  }

  private static Transition transition(Row row) {
    return new Transition(
        row.get(H2_TRANSITION.LINE),
        row.get(H2_TRANSITION.J),
        row.number(H2_TRANSITION.WAVELENGTH_A),
        row.number(H2_TRANSITION.F),
        row.number(H2_TRANSITION.GAMMA_PER_S));
  }

  private static LineList.Level level(Row row) {
    return new LineList.Level(
        row.get(H2_LEVEL.J), row.number(H2_LEVEL.ENERGY_K), row.get(H2_LEVEL.WEIGHT));
  }

  private static LineList.AtomicLine atomic(Row row) {
    return new LineList.AtomicLine(
        row.get(ATOMIC_LINE.ION),
        row.number(ATOMIC_LINE.WAVELENGTH_A),
        row.number(ATOMIC_LINE.F),
        row.number(ATOMIC_LINE.GAMMA_PER_S));
  }

  private static LineList.AirglowLine airglow(Row row) {
    return new LineList.AirglowLine(
        row.get(AIRGLOW_LINE.ION), row.number(AIRGLOW_LINE.WAVELENGTH_A));
  }
}
