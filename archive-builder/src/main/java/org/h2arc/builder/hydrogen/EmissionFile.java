package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads 21 cm profiles: plain columns that start with v_LSR and T_B, or the files of the Bonn
 * survey server, in which {@code %%NAME n datapoints} opens each survey's block.
 */
final class EmissionFile {
  private static final Pattern BLOCK =
      Pattern.compile("%%\\s*([A-Za-z][\\w-]*)\\s+(\\d{1,9})\\s+datapoints.*");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
  private static final int MIN_CHANNELS = 3;
  private static final int NO_COUNT = -1;

  private record Channel(double velocityKms, double brightnessK) {}

  private static final class Block {
    final String survey;
    final int announced;
    final List<Channel> channels = new ArrayList<>();
    int blanks;

    Block(String survey, int announced) {
      this.survey = survey;
      this.announced = announced;
    }
  }

  private final InputFile file;
  private final List<Block> blocks = new ArrayList<>(List.of(new Block("", NO_COUNT)));
  private boolean simulated;

  private EmissionFile(InputFile file) {
    this.file = file;
  }

  /** The named survey's block, or else the first that has data. Blocks are never joined. */
  static EmissionProfile read(InputFile file, @Nullable String survey) {
    EmissionFile reader = new EmissionFile(file);
    List<String> lines = TextFiles.decode(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      reader.take(lines.get(i).strip().replace('\u2212', '-'), i + 1);
    }
    return reader.profile(reader.choose(survey));
  }

  private void take(String line, int lineNumber) {
    Matcher opening = BLOCK.matcher(line);
    if (opening.matches()) {
      blocks.add(new Block(opening.group(1), Integer.parseInt(opening.group(2))));
    } else if (line.startsWith("%") || line.startsWith("#")) {
      simulated |= line.toLowerCase(Locale.ROOT).contains("simulated");
    } else if (!line.isEmpty()) {
      takeRow(SEPARATOR.split(line, -1), lineNumber);
    }
  }

  private void takeRow(String[] cells, int lineNumber) {
    Block block = blocks.get(blocks.size() - 1);
    boolean hasVelocity = NUMBER.matcher(cells[0]).matches();
    if (hasVelocity && cells.length > 1 && NUMBER.matcher(cells[1]).matches()) {
      block.channels.add(new Channel(Double.parseDouble(cells[0]), Double.parseDouble(cells[1])));
    } else if (hasVelocity && cells.length > 1 && cells[1].equalsIgnoreCase("nan")) {
      block.blanks++;
    } else if (hasVelocity || !block.channels.isEmpty()) {
      // Text before the first channel is a header.
      throw error(
          ", line " + lineNumber,
          "expected v_LSR in km/s and T_B in K. Mend or comment out the row.");
    }
  }

  private Block choose(@Nullable String survey) {
    List<Block> filled = blocks.stream().filter(block -> !block.channels.isEmpty()).toList();
    if (filled.isEmpty()) {
      throw error("", "there is no 21 cm data. Give columns of v_LSR in km/s and T_B in K.");
    }
    if (survey == null || filled.get(0).survey.isEmpty()) {
      return filled.get(0);
    }
    String names = filled.stream().map(block -> block.survey).collect(Collectors.joining(", "));
    return filled.stream()
        .filter(block -> block.survey.equalsIgnoreCase(survey))
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    "", "the survey " + survey + " has no data here. Choose from " + names + "."));
  }

  private EmissionProfile profile(Block block) {
    int rows = block.channels.size() + block.blanks;
    if (rows < block.announced) {
      throw error(
          "",
          "the %s block ends after %s of its %s channels. Download the profile again."
              .formatted(block.survey, rows, block.announced));
    }
    List<Channel> channels =
        block.channels.stream().sorted(Comparator.comparingDouble(Channel::velocityKms)).toList();
    if (channels.size() < MIN_CHANNELS) {
      throw error("", "there are too few channels. Give at least " + MIN_CHANNELS + ".");
    }
    for (int i = 1; i < channels.size(); i++) {
      if (channels.get(i).velocityKms() == channels.get(i - 1).velocityKms()) {
        throw error(
            "",
            "the velocity "
                + Numbers.shortest(channels.get(i).velocityKms())
                + " occurs twice. Keep one profile in the file, with velocity first.");
      }
    }
    return new EmissionProfile(
        block.survey,
        simulated,
        channels.stream().mapToDouble(Channel::velocityKms).toArray(),
        channels.stream().mapToDouble(Channel::brightnessK).toArray());
  }

  private H2arcException error(String place, String cause) {
    return new H2arcException(TextFiles.label(file) + place + ": " + cause);
  }
}
