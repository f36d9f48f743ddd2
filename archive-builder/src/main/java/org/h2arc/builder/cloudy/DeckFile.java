package org.h2arc.builder.cloudy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a model's parameters from its input deck, by Cloudy's conventions for logs. Cloudy knows a
 * command or a keyword by its first four letters.
 */
final class DeckFile {
  /** The commands that set a model apart. */
  enum Command {
    DENSITY("hden", "", "HDEN"),
    FIELD("tabl", "drai", "TABLE DRA"),
    TEMPERATURE("cons", "temp", "CONSTANT");

    private final String start;
    private final String keyword;
    private final String gridHeading;

    Command(String start, String keyword, String gridHeading) {
      this.start = start;
      this.keyword = keyword;
      this.gridHeading = gridHeading;
    }

    /** By the heading of a column of {@code save grid}, which is cut to nine characters. */
    static Optional<Command> headed(String heading) {
      return Arrays.stream(values()).filter(c -> heading.startsWith(c.gridHeading)).findFirst();
    }

    /** The temperature of the grains is set by a command of much the same name as the gas's. */
    private boolean is(String line) {
      return line.startsWith(start) && line.contains(keyword) && !line.contains("grai");
    }
  }

  /**
   * A command that a {@code grid} run varies.
   *
   * @param command none if it is not one of ours
   * @param isLinear whether its {@code grid} line says so; {@code save grid} then holds no logs
   */
  record Varied(Optional<Command> command, boolean isLinear) {}

  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?");
  private static final Pattern COMMENT = Pattern.compile("#.*|//.*|%.*|\"[^\"]*\"");

  /** Without a keyword, Cloudy takes a temperature up to this as a log. */
  private static final double MAX_LOG_TEMPERATURE = 10;

  private final List<String> commands;

  DeckFile(String text) {
    commands =
        text.toLowerCase(Locale.ROOT)
            .lines()
            .map(line -> COMMENT.matcher(line).replaceAll("").strip())
            .filter(line -> !line.startsWith("titl") && !line.startsWith("c "))
            .toList();
  }

  boolean isDeck() {
    return line(Command.DENSITY).isPresent();
  }

  /**
   * In the order of the columns of {@code save grid}; Cloudy pairs each with a grid line in turn.
   */
  List<Varied> varied() {
    List<String> varied = commands.stream().filter(line -> line.contains("vary")).toList();
    List<String> grids = commands.stream().filter(line -> line.startsWith("grid")).toList();
    return IntStream.range(0, varied.size())
        .mapToObj(
            i ->
                new Varied(
                    Arrays.stream(Command.values()).filter(c -> c.is(varied.get(i))).findFirst(),
                    i < grids.size() && isLinear(grids.get(i))))
        .toList();
  }

  ModelParameters parameters() {
    return new ModelParameters(
        line(Command.DENSITY).map(DeckFile::logUnlessLinear).orElse(Double.NaN),
        line(Command.FIELD).map(DeckFile::logField).orElse(Double.NaN),
        line(Command.TEMPERATURE).map(DeckFile::temperatureK).orElse(Double.NaN));
  }

  /** The log N(H2) at which every slab must end; NaN unless that is the one depth it is given. */
  double stopLogNH2() {
    List<String> stops =
        commands.stream()
            .filter(line -> line.startsWith("stop") && !line.contains("temp"))
            .toList();
    boolean isSoleStop =
        stops.size() == 1 && stops.get(0).contains(" h2 ") && !stops.get(0).contains("vary");
    return isSoleStop ? logUnlessLinear(stops.get(0).replace(" h2 ", " ")) : Double.NaN;
  }

  static double kelvin(double value, boolean isLinear) {
    return isLinear || value > MAX_LOG_TEMPERATURE ? value : StrictMath.pow(10, value);
  }

  private Optional<String> line(Command command) {
    return commands.stream().filter(command::is).findFirst();
  }

  private static boolean isLinear(String line) {
    return line.contains("line");
  }

  private static double logUnlessLinear(String line) {
    double value = number(line, Double.NaN);
    return isLinear(line) ? StrictMath.log10(value) : value;
  }

  /** A scale factor is linear unless it is marked as a log or is not positive. */
  private static double logField(String line) {
    double value = number(line, 0);
    return value > 0 && !line.contains(" log") ? StrictMath.log10(value) : value;
  }

  private static double temperatureK(String line) {
    double value = number(line, Double.NaN);
    return line.contains(" log") ? StrictMath.pow(10, value) : kelvin(value, isLinear(line));
  }

  private static double number(String line, double otherwise) {
    Matcher number = NUMBER.matcher(line);
    return number.find() ? Double.parseDouble(number.group()) : otherwise;
  }
}
