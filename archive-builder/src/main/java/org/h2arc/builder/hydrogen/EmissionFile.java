package org.h2arc.builder.hydrogen;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.h2arc.builder.recipe.HydrogenSettings;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.FileBytes;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.SkippedLine;
import org.h2arc.builder.table.Tables;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.InputReading;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A 21 cm profile as read from a table of velocity and brightness, or from a file of the Bonn
 * survey server, in which {@code %%NAME n datapoints} opens each survey's block.
 */
@API(status = API.Status.INTERNAL)
public final class EmissionFile {
  private static final Pattern OPENING =
      Pattern.compile("\\s*%%\\s*([A-Za-z][\\w-]*)\\s+(\\d{1,9})\\s+datapoints.*");

  /** A survey's channels begin on the line after its opening, counted from 0. */
  private record Block(String survey, int channels, int opening) {}

  private final InputFile file;
  private final InputTable table;
  private final EmissionColumns columns;
  private final Optional<Double> shiftKms;
  private final EmissionChannels channels;
  private final EmissionProfile profile;

  private EmissionFile(
      HydrogenSettings.Emission source,
      InputTable table,
      String survey,
      boolean simulated,
      @Nullable Double lsrCorrectionKms) {
    this.file = source.profile();
    this.table = table;
    this.columns = EmissionColumns.of(table, source.format());
    this.shiftKms = Optional.ofNullable(lsrCorrectionKms).filter(unused -> isHeliocentric());
    this.channels = new EmissionChannels(table, columns, shiftKms.orElse(0.0));
    this.profile = channels.profile(survey, simulated);
  }

  /**
   * The named survey's block, or else the first that has data. Blocks are never joined.
   *
   * @param lsrCorrectionKms LSR less heliocentric velocity, if the sightline's is known
   */
  public static EmissionFile read(
      HydrogenSettings.Emission source, @Nullable Double lsrCorrectionKms) {
    InputFile file = source.profile();
    String survey = source.survey();
    String text = TextFiles.decode(file);
    boolean simulated = TextFiles.saysSimulated(text);
    List<String> lines = text.lines().toList();
    List<Block> blocks = blocks(lines);
    if (blocks.isEmpty()) {
      InputTable table =
          Tables.read(
              FileBytes.unpacked(file),
              TextFiles.label(file),
              column -> EmissionColumns.isExpected(column, source.format()));
      return new EmissionFile(
          source, table, survey == null ? "" : survey, simulated, lsrCorrectionKms);
    }
    Block block = choose(blocks, survey, file);
    InputTable table = table(block, lines, file);
    if (table.rows().size() != block.channels()) {
      throw table.error(
          "the %s block has %s of its %s channels. Download the profile again."
              .formatted(block.survey(), table.rows().size(), block.channels()));
    }
    return new EmissionFile(source, table, block.survey(), simulated, lsrCorrectionKms);
  }

  /** What was taken from the file. */
  public List<InputReading> readings() {
    Readings readings =
        new Readings(file)
            .layout(table)
            .column("velocity", columns.velocity())
            .column("brightness", columns.brightness())
            .add(
                Readings.Aspect.UNITS,
                columns.velocityUnit().symbol() + " and " + columns.brightnessUnit().symbol())
            .add(Readings.Aspect.FRAME, describeFrame());
    if (!profile.survey().isEmpty()) {
      readings.add(Readings.Aspect.FORMAT, "the survey " + Excerpt.of(profile.survey()));
    }
    channels.describe(readings);
    return readings.list();
  }

  EmissionProfile profile() {
    return profile;
  }

  /** What bears on the column that this range of velocity gives. */
  List<Notice> notices(String component, Interval rangeLsrKms) {
    List<Notice> notices = new ArrayList<>(channels.gaps(rangeLsrKms, component));
    if (shiftKms.isPresent()) {
      notices.add(
          NoticeCode.EMISSION_FRAME_CONVERTED.notice(
              component, "The 21 cm velocities are " + describeFrame() + "."));
    } else if (isHeliocentric()) {
      notices.add(
          NoticeCode.EMISSION_NOT_LSR.notice(
              component,
              "The 21 cm velocities are heliocentric, but were taken as LSR. They may be 20 km/s off. Give ra and dec, or lsr_correction, to have them converted."));
    }
    if (columns.isAntennaTemperature()) {
      notices.add(
          NoticeCode.ANTENNA_TEMPERATURE.notice(
              component,
              "The 21 cm profile is of antenna temperature, which makes N(HI) too low. Divide it by the efficiency of the main beam, and name the column T_B."));
    }
    notices.addAll(SkippedLine.notices(table.skipped(), component, "the 21 cm profile"));
    return notices.stream().map(notice -> notice.about(List.of(Quantities.ATOMIC_COLUMN))).toList();
  }

  private boolean isHeliocentric() {
    return columns.frame().equals(Optional.of(Frame.HELIOCENTRIC));
  }

  private String describeFrame() {
    if (!isHeliocentric()) {
      return columns.frame().isPresent() ? "LSR" : "not stated, and taken as LSR";
    }
    return shiftKms
        .map(kms -> "heliocentric, and shifted by " + Numbers.fixed(kms, 2) + " km/s to the LSR")
        .orElse("heliocentric, and taken as LSR");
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
  private static InputTable table(Block block, List<String> lines, InputFile file) {
    String rows =
        lines.stream()
            .skip(block.opening() + 1L)
            .takeWhile(OPENING.asMatchPredicate().negate())
            .map(line -> line.strip().startsWith("%") ? "" : line)
            .collect(Collectors.joining("\n", "\n".repeat(block.opening() + 1), "\n"));
    return Tables.read(
        rows.getBytes(StandardCharsets.UTF_8), TextFiles.label(file), column -> false);
  }
}
