package org.h2arc.builder.lines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineList.AirglowLine;
import org.h2arc.store.model.LineList.AtomicLine;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Transition;

/**
 * The project's tables of lines and levels. Each table's header credits its sources. New lines go
 * into the tables named {@code -more}; the others are the core list, and never change.
 */
public final class LineCatalogue {
  private static final double KELVIN_PER_WAVENUMBER = 1.438776877;

  /** FUSE's reddest segment ends near 1188, and its merged products at 1190. */
  private static final double BEYOND_FUSE_A = 1200;

  /** Second-order He I, rounded; the standard list has its true wavelength instead. */
  private static final double ROUNDED_HELIUM_A = 1168;

  private static final LineList CORE =
      new LineList(
          LineTables.read("h2-transitions.tsv", LineCatalogue::transition),
          LineTables.read("h2-levels.tsv", LineCatalogue::level),
          LineTables.read("atomic-lines.tsv", LineCatalogue::atomic),
          LineTables.read("airglow-lines.tsv", LineCatalogue::airglow));

  private static final LineList STANDARD =
      new LineList(
          merged(
              CORE.h2(),
              LineTables.read("h2-transitions-more.tsv", LineCatalogue::transition),
              Transition::wavelengthA),
          CORE.levels(),
          merged(
              CORE.atomic(),
              LineTables.read("atomic-lines-more.tsv", LineCatalogue::atomic),
              AtomicLine::wavelengthA),
          merged(
              CORE.airglow().stream()
                  .filter(line -> line.wavelengthA() != ROUNDED_HELIUM_A)
                  .toList(),
              LineTables.read("airglow-lines-more.tsv", LineCatalogue::airglow),
              AirglowLine::wavelengthA));

  private LineCatalogue() {}

  public static LineList standard() {
    return STANDARD;
  }

  /** The list of release 1.0.0, which every later one holds but for one rounded wavelength. */
  @API(status = API.Status.INTERNAL)
  public static LineList core() {
    return CORE;
  }

  /**
   * The lines for the search and the equivalent widths. On FUSE spectra those results never change,
   * and any new line would move them through the masks and blends, so there it is the core list.
   */
  @API(status = API.Status.INTERNAL)
  public static LineList forWidths(Observation observation, LineList lines) {
    boolean isFuse =
        observation.instrument().equals("FUSE")
            || observation.segments().stream()
                .flatMapToDouble(segment -> Arrays.stream(segment.wavelengthA().toDoubles()))
                .allMatch(wavelengthA -> wavelengthA < BEYOND_FUSE_A);
    return isFuse ? CORE : lines;
  }

  private static <T> List<T> merged(List<T> core, List<T> more, ToDoubleFunction<T> wavelengthA) {
    return Stream.concat(core.stream(), more.stream())
        .sorted(Comparator.comparingDouble(wavelengthA))
        .toList();
  }

  private static AtomicLine atomic(String[] row) {
    return new AtomicLine(row[1], number(row[0]), number(row[2]), number(row[3]));
  }

  private static AirglowLine airglow(String[] row) {
    return new AirglowLine(row[1], number(row[0]));
  }

  private static Transition transition(String[] row) {
    String name = row[1] + row[2] + "-0 " + row[3] + "(" + row[4] + ")";
    return new Transition(
        name, Integer.parseInt(row[4]), number(row[0]), number(row[5]), number(row[6]));
  }

  private static LineList.Level level(String[] row) {
    int j = Integer.parseInt(row[0]);
    int nuclearSpinWeight = j % 2 == 0 ? 1 : 3;
    return new LineList.Level(
        j, number(row[1]) * KELVIN_PER_WAVENUMBER, (2 * j + 1) * nuclearSpinWeight);
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }
}
