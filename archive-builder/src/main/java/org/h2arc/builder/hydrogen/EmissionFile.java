package org.h2arc.builder.hydrogen;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Table;
import org.h2arc.builder.table.Tables;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads 21 cm profiles: a table of v_LSR and T_B, or a file of the Bonn survey server, in which
 * {@code %%NAME n datapoints} opens each survey's block.
 */
final class EmissionFile {
  private static final Pattern OPENING =
      Pattern.compile("\\s*%%\\s*([A-Za-z][\\w-]*)\\s+(\\d{1,9})\\s+datapoints.*");
  private static final String[] VELOCITY = {"v_lsr", "velocity", "vel", "v"};
  private static final String[] BRIGHTNESS = {"T_B", "brightness", "temperature", "T"};
  private static final int MIN_CHANNELS = 3;

  /** A survey's channels begin on the line after its opening, counted from 0. */
  private record Block(String survey, int channels, int opening) {}

  private EmissionFile() {}

  /** The named survey's block, or else the first that has data. Blocks are never joined. */
  static EmissionProfile read(InputFile file, @Nullable String survey) {
    String text = TextFiles.decode(file);
    boolean simulated = TextFiles.saysSimulated(text);
    List<String> lines = text.lines().toList();
    List<Block> blocks = blocks(lines);
    if (blocks.isEmpty()) {
      Table table = Tables.read(file, VELOCITY[0], VELOCITY[1], BRIGHTNESS[0]);
      return profile(table, survey == null ? "" : survey, simulated);
    }
    Block block = choose(blocks, survey, file);
    Table table = table(block, lines, file);
    if (table.rows().size() != block.channels()) {
      throw table.error(
          "the %s block has %s of its %s channels. Download the profile again."
              .formatted(block.survey(), table.rows().size(), block.channels()));
    }
    return profile(table, block.survey(), simulated);
  }

  private static List<Block> blocks(List<String> lines) {
    List<Block> blocks = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher opening = OPENING.matcher(lines.get(i));
      if (opening.matches()) {
        blocks.add(new Block(opening.group(1), Integer.parseInt(opening.group(2)), i));
      }
    }
    return blocks;
  }

  private static Block choose(List<Block> blocks, @Nullable String survey, InputFile file) {
    List<Block> filled = blocks.stream().filter(block -> block.channels() > 0).toList();
    String wayOut =
        filled.isEmpty()
            ? "No survey covers this position."
            : filled.stream()
                .map(Block::survey)
                .collect(Collectors.joining(", ", "Choose from ", "."));
    return filled.stream()
        .filter(block -> survey == null || block.survey().equalsIgnoreCase(survey))
        .findFirst()
        .orElseThrow(
            () ->
                new H2arcException(
                    TextFiles.label(file)
                        + ": there is no 21 cm data"
                        + (survey == null
                            ? ". "
                            : " of the survey " + Excerpt.quoted(survey) + ". ")
                        + wayOut));
  }

  /** Blank lines stand in for all else, so that errors give the file's own line numbers. */
  private static Table table(Block block, List<String> lines, InputFile file) {
    String rows =
        lines.stream()
            .skip(block.opening() + 1L)
            .takeWhile(OPENING.asMatchPredicate().negate())
            .map(line -> line.strip().startsWith("%") ? "" : line)
            .collect(Collectors.joining("\n", "\n".repeat(block.opening() + 1), "\n"));
    return Tables.read(
        rows.getBytes(StandardCharsets.UTF_8), TextFiles.label(file), column -> false);
  }

  /** Columns go by their names, or else are the first two. A channel with no value is left out. */
  private static EmissionProfile profile(Table table, String survey, boolean simulated) {
    List<Column> columns = table.columns();
    if (columns.size() < 2) {
      throw table.error("a 21 cm profile has two columns. Give v_LSR in km/s and T_B in K.");
    }
    double[] velocity = table.numbers(table.find(VELOCITY).orElse(columns.get(0)));
    double[] brightness = table.numbers(table.find(BRIGHTNESS).orElse(columns.get(1)));
    List<Integer> order =
        IntStream.range(0, velocity.length)
            .filter(i -> Double.isFinite(velocity[i]) && Double.isFinite(brightness[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> velocity[i]))
            .toList();
    if (order.size() < MIN_CHANNELS) {
      throw table.error("there are too few channels. Give at least " + MIN_CHANNELS + ".");
    }
    double[] ascending = order.stream().mapToDouble(i -> velocity[i]).toArray();
    for (int i = 1; i < ascending.length; i++) {
      if (ascending[i] == ascending[i - 1]) {
        throw table.error(
            "the velocity "
                + Numbers.shortest(ascending[i])
                + " occurs twice. Keep one profile in the file, with velocity first.");
      }
    }
    return new EmissionProfile(
        survey, simulated, ascending, order.stream().mapToDouble(i -> brightness[i]).toArray());
  }
}
