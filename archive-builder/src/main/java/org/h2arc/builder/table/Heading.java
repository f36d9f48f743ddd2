package org.h2arc.builder.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of delimited text, found among the titles, comments and units above its data.
 *
 * @param named false if the columns only have numbers
 * @param linesAbove how many of the first lines come before the data
 */
record Heading(List<Column> columns, boolean named, int linesAbove) {
  private static final Set<String> PROSE =
      Set.of("and", "vs", "versus", "of", "the", "from", "with", "is", "are", "for", "to", "=");
  private static final Set<String> TITLE_WORDS =
      Set.of("spectrum", "data", "table", "fuse", "star");
  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)^(columns?|cols|fields|format)\\s*[:=]\\s*");
  private static final Pattern UNIT_LIKE =
      Pattern.compile("(?is)\\D*|[(\\[].*|.*(erg|cm|km|nm|/|s\\^?-1).*");

  private record Candidate(int index, List<String> names, long expected, boolean comment) {
    boolean suitsComment(RowShape shape) {
      // Between spaces, a name such as L7-0 R(1) gives the data a cell more than the header.
      boolean nearlyFits = shape.numbers() < shape.cells() && names.size() > shape.numbers();
      return !holds(PROSE)
          && expected > (holds(TITLE_WORDS) ? 2 : 1)
          && (names.size() == shape.cells() || nearlyFits);
    }

    boolean suitsRow(RowShape shape, Delimiter delimiter) {
      if (delimiter != Delimiter.SPACES) {
        return expected > 1 || names.size() >= shape.cells();
      }
      boolean title = holds(TITLE_WORDS) || names.stream().anyMatch(NumberStyle::isNumber);
      return !holds(PROSE) && (expected > 1 || (names.size() == shape.cells() && !title));
    }

    private boolean holds(Set<String> words) {
      return names.stream().anyMatch(name -> words.contains(name.toLowerCase(Locale.ROOT)));
    }

    /** Expected names count most; then a row beats a comment; then the nearer to the data wins. */
    boolean beats(Candidate earlier) {
      return expected != earlier.expected
          ? expected > earlier.expected
          : !comment || earlier.comment;
    }
  }

  static Heading find(
      List<TextLine> lines, Delimiter delimiter, RowShape shape, Predicate<Column> expected) {
    int firstData = 0;
    while (firstData < lines.size() && !shape.admits(lines.get(firstData))) {
      firstData++;
    }
    Optional<Candidate> best = Optional.empty();
    for (int i = 0; i < firstData; i++) {
      Optional<Candidate> candidate = candidate(lines.get(i), i, delimiter, shape, expected);
      if (candidate.isPresent() && best.map(candidate.get()::beats).orElse(true)) {
        best = candidate;
      }
    }
    if (best.isEmpty()) {
      return numbered(shape.cells(), firstData);
    }
    return under(best.get(), lines, firstData, delimiter);
  }

  /** For rows whose blank cells are padding. */
  Heading withoutBlanks(RowShape shape) {
    if (!named) {
      return numbered(shape.typical().filledCells().size(), linesAbove);
    }
    List<String> names =
        columns.stream().map(Column::name).filter(name -> !name.isEmpty()).toList();
    List<String> units =
        columns.stream().filter(column -> !column.name().isEmpty()).map(Column::unit).toList();
    return new Heading(columns(names, units), true, linesAbove);
  }

  boolean isSpelledBy(TextLine line) {
    return line.cells().size() == columns.size()
        && columns.stream()
            .allMatch(column -> column.name().equals(line.cells().get(column.index())));
  }

  private static Heading numbered(int count, int linesAbove) {
    List<String> numbers = IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    return new Heading(columns(numbers, List.of()), false, linesAbove);
  }

  /** Every row below a header is data, good or bad, but for a row of units. */
  private static Heading under(
      Candidate header, List<TextLine> lines, int firstData, Delimiter delimiter) {
    List<String> units = List.of();
    int next = header.index() + 1;
    for (; next < firstData && (lines.get(next).comment() || isUnits(lines.get(next))); next++) {
      units = units.isEmpty() ? units(lines.get(next), delimiter, header.names().size()) : units;
    }
    return new Heading(
        columns(header.names(), units), true, header.expected() > 0 ? next : firstData);
  }

  /** The units in a line; none unless it is clear which column each belongs to. */
  private static List<String> units(TextLine line, Delimiter delimiter, int columns) {
    List<String> cells = line.comment() ? delimiter.split(line.text()) : line.cells();
    if (line.comment() && cells.stream().noneMatch(cell -> WavelengthUnit.find(cell).isPresent())) {
      return List.of();
    }
    boolean aligned = cells.size() == columns || (delimiter != Delimiter.SPACES && !line.comment());
    // The second row of an RDB table gives types, not units.
    return aligned && !cells.stream().allMatch(cell -> cell.matches("\\d*[NS]"))
        ? cells
        : List.of();
  }

  private static Optional<Candidate> candidate(
      TextLine line, int index, Delimiter delimiter, RowShape shape, Predicate<Column> expected) {
    return readings(line, delimiter).stream()
        .map(
            names ->
                new Candidate(
                    index,
                    names,
                    columns(names, List.of()).stream().filter(expected).count(),
                    line.comment()))
        .filter(
            candidate ->
                line.comment()
                    ? candidate.suitsComment(shape)
                    : candidate.suitsRow(shape, delimiter))
        .min(Comparator.comparing(candidate -> candidate.names().size() != shape.cells()));
  }

  /** The ways to cut a line into names. A comment need not use the data's delimiter. */
  private static List<List<String>> readings(TextLine line, Delimiter delimiter) {
    if (!line.comment() && delimiter != Delimiter.SPACES) {
      return List.of(line.cells());
    }
    String text = LEAD_IN.matcher(line.text()).replaceFirst("");
    List<List<String>> readings = new ArrayList<>();
    for (Delimiter other : Delimiter.values()) {
      List<String> names = other.split(text);
      if (names.size() > 1) {
        readings.add(other == Delimiter.SPACES ? withUnitsAttached(names) : names);
      }
    }
    List<String> spaced = Delimiter.splitAtWideGaps(text);
    if (spaced.size() > 1) {
      readings.add(spaced);
    }
    return readings;
  }

  private static List<String> withUnitsAttached(List<String> words) {
    List<String> names = new ArrayList<>();
    int depth = 0;
    for (String word : words) {
      // In "Flux Flux error", the repeat shows that the last two words are one name.
      boolean followsRepeat =
          !names.isEmpty() && names.indexOf(names.get(names.size() - 1)) < names.size() - 1;
      if (!names.isEmpty()
          && (depth > 0 || followsRepeat || word.startsWith("(") || word.startsWith("["))) {
        names.set(names.size() - 1, names.get(names.size() - 1) + " " + word);
      } else {
        names.add(word);
      }
      depth += occurrences("([", word) - occurrences(")]", word);
    }
    return names;
  }

  private static int occurrences(String characters, String word) {
    return (int) word.chars().filter(c -> characters.indexOf(c) >= 0).count();
  }

  private static boolean isUnits(TextLine line) {
    return line.cells().stream()
        .allMatch(
            cell -> UNIT_LIKE.matcher(cell).matches() || WavelengthUnit.find(cell).isPresent());
  }

  private static List<Column> columns(List<String> names, List<String> units) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Column(i, names.get(i), i < units.size() ? unwrapped(units.get(i)) : ""))
        .toList();
  }

  private static String unwrapped(String unit) {
    return NumberStyle.isNoValue(unit) ? "" : unit.replaceFirst("^[(\\[](.*)[)\\]]$", "$1");
  }
}
