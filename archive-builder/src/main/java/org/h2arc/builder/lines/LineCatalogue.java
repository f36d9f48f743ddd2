package org.h2arc.builder.lines;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Transition;

/** The project's tables of lines and levels. Each table's header credits its sources. */
public final class LineCatalogue {
  private static final double KELVIN_PER_WAVENUMBER = 1.438776877;

  private static final LineList STANDARD =
      new LineList(
          read("h2-transitions.tsv", LineCatalogue::transition),
          read("h2-levels.tsv", LineCatalogue::level),
          read(
              "atomic-lines.tsv",
              row ->
                  new LineList.AtomicLine(row[1], number(row[0]), number(row[2]), number(row[3]))),
          read("airglow-lines.tsv", row -> new LineList.AirglowLine(row[1], number(row[0]))));

  private LineCatalogue() {}

  public static LineList standard() {
    return STANDARD;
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

  private static <T> List<T> read(String table, Function<String[], T> parse) {
    try (InputStream in = requireNonNull(LineCatalogue.class.getResourceAsStream(table), table)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> parse.apply(line.split("\t", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
