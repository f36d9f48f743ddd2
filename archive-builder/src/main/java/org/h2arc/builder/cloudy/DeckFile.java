package org.h2arc.builder.cloudy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a model's parameters from its input deck, by Cloudy's conventions for logs. */
final class DeckFile {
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
            .toList();
  }

  boolean isDeck() {
    return command("hden", "").isPresent();
  }

  /** Whether the temperature is fixed and, where a grid varies it, varied in kelvin. */
  boolean variesTemperatureLinearly() {
    return command("cons", "temp").map(commands::indexOf).stream()
        .flatMap(at -> commands.stream().skip(at + 1L))
        .filter(line -> line.startsWith("grid"))
        .findFirst()
        .filter(line -> line.contains("line"))
        .isPresent();
  }

  Parameters parameters() {
    return new Parameters(
        command("hden", "").map(DeckFile::logDensity).orElse(Double.NaN),
        command("tabl", "drai").map(DeckFile::logField).orElse(Double.NaN),
        command("cons", "temp").map(DeckFile::temperatureK).orElse(Double.NaN));
  }

  static double kelvin(double value, boolean isLinear) {
    return isLinear || value > MAX_LOG_TEMPERATURE ? value : StrictMath.pow(10, value);
  }

  /** Cloudy knows a command by its first four letters. */
  private Optional<String> command(String start, String keyword) {
    return commands.stream()
        .filter(line -> line.startsWith(start) && line.contains(keyword))
        .findFirst();
  }

  private static double logDensity(String line) {
    double value = number(line, Double.NaN);
    return line.contains("line") ? StrictMath.log10(value) : value;
  }

  /** A scale factor is linear unless it is marked as a log or is not positive. */
  private static double logField(String line) {
    double value = number(line, 0);
    return value > 0 && !line.contains(" log") ? StrictMath.log10(value) : value;
  }

  private static double temperatureK(String line) {
    double value = number(line, Double.NaN);
    return line.contains(" log") ? StrictMath.pow(10, value) : kelvin(value, line.contains("line"));
  }

  private static double number(String line, double otherwise) {
    Matcher number = NUMBER.matcher(line);
    return number.find() ? Double.parseDouble(number.group()) : otherwise;
  }
}
