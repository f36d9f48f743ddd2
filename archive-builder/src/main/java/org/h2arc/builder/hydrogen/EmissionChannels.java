package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.InputTable;
import org.h2arc.builder.table.Readings;
import org.h2arc.builder.table.Trend;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** The channels of a 21 cm table in order of velocity, and the gaps among them. */
final class EmissionChannels {
  private static final int MIN_CHANNELS = 3;

  /** Twice the brightest 21 cm emission in the sky, which is in the Galactic plane. */
  private static final double BRIGHTEST_K = 300;

  /** Noise and baselines never reach this far below zero; a filler such as -99 does. */
  private static final double FILLER_SIGMAS = 50;

  private static final double EMISSION_SIGMAS = 5;

  /** The widest gap that the mean of its neighbours fills well, in a line that is resolved. */
  private static final int BRIDGED_CHANNELS = 2;

  /** The brightness is NaN where there is none. */
  private record Channel(int row, double velocityKms, double brightnessK) {
    boolean hasData() {
      return Double.isFinite(brightnessK);
    }

    Channel blank() {
      return new Channel(row, velocityKms, Double.NaN);
    }
  }

  private final InputTable table;
  private final List<Channel> channels;
  private final double noiseK;

  /** The shift takes the file's velocities to the LSR. */
  EmissionChannels(InputTable table, EmissionColumns columns, double shiftKms) {
    this.table = table;
    double[] velocity = table.numbers(columns.velocity());
    double[] brightness = table.numbers(columns.brightness());
    List<Channel> all =
        IntStream.range(0, velocity.length)
            .filter(row -> Double.isFinite(velocity[row]))
            .mapToObj(
                row ->
                    new Channel(
                        row,
                        shifted(columns.velocityUnit().toKms(velocity[row]), shiftKms),
                        columns.brightnessUnit().toKelvin(brightness[row])))
            .sorted(Comparator.comparingDouble(Channel::velocityKms))
            .toList();
    List<Channel> measured = requireEnough(all.stream().filter(Channel::hasData).toList());
    requireOneProfile(measured, columns);
    this.noiseK = EmissionProfile.noiseK(brightnessK(measured));
    this.channels = requireEnough(withoutFillers(all).stream().filter(Channel::hasData).toList());
  }

  EmissionProfile profile(String survey, boolean simulated) {
    return new EmissionProfile(
        survey,
        simulated,
        channels.stream().mapToDouble(Channel::velocityKms).toArray(),
        brightnessK(channels));
  }

  void describe(Readings readings) {
    readings.add(Readings.Aspect.ROWS_USED, channels.size() + " channels");
    Set<Integer> used = channels.stream().map(Channel::row).collect(Collectors.toSet());
    List<String> blank =
        IntStream.range(0, table.rows().size())
            .filter(row -> !used.contains(row))
            .mapToObj(table::place)
            .toList();
    if (!blank.isEmpty()) {
      readings.add(Readings.Aspect.ROWS_LEFT_OUT, "blank or a filler: " + Excerpt.list(blank));
    }
  }

  /** A notice of each gap in this range. One that could hide the peak of a line is refused. */
  List<Notice> gaps(Interval rangeKms, String component) {
    List<Notice> notices = new ArrayList<>();
    for (int i = 1; i < channels.size(); i++) {
      Channel before = channels.get(i - 1);
      Channel after = channels.get(i);
      Interval gap = new Interval(before.velocityKms(), after.velocityKms());
      long missing = Math.round(gap.length() / usualStepKms(i)) - 1;
      if (missing > 0 && gap.min() < rangeKms.max() && gap.max() > rangeKms.min()) {
        String where =
            "from %s km/s, between %s and %s"
                .formatted(
                    AtomicEstimates.describe(gap),
                    table.place(before.row()),
                    table.place(after.row()));
        if (missing > BRIDGED_CHANNELS && (isBright(before) || isBright(after))) {
          throw table.error(
              "%s channels are blank, fillers or missing in the middle of the emission, %s. Fill them in, or give log_n_hi in place of the profile."
                  .formatted(missing, where));
        }
        notices.add(
            (missing > BRIDGED_CHANNELS
                    ? NoticeCode.EMISSION_GAP
                    : NoticeCode.EMISSION_BLANK_CHANNEL)
                .notice(
                    component,
                    "The 21 cm profile has a gap inside lsr_range. It runs %s, and its neighbours' brightness was taken for it."
                        .formatted(where)));
      }
    }
    return notices;
  }

  /** The median of the steps around the one that ends at a channel, for a grid that may change. */
  private double usualStepKms(int channel) {
    double[] steps =
        IntStream.range(Math.max(1, channel - 5), Math.min(channels.size(), channel + 6))
            .mapToDouble(i -> channels.get(i).velocityKms() - channels.get(i - 1).velocityKms())
            .sorted()
            .toArray();
    return steps[(steps.length - 1) / 2];
  }

  private boolean isBright(Channel channel) {
    return channel.brightnessK() > EMISSION_SIGMAS * noiseK;
  }

  /** Exact zeros are fillers only between bright channels, since rounding makes them elsewhere. */
  private List<Channel> withoutFillers(List<Channel> all) {
    List<Channel> kept = new ArrayList<>(all);
    for (int start = 0; start < all.size(); ) {
      int end = start;
      while (end < all.size() && all.get(end).brightnessK() == 0) {
        end++;
      }
      double value = all.get(start).brightnessK();
      boolean filler =
          end > start
              ? noiseK > 0
                  && start > 0
                  && end < all.size()
                  && isBright(all.get(start - 1))
                  && isBright(all.get(end))
              : value > BRIGHTEST_K || value < -Math.max(FILLER_SIGMAS * noiseK, 0.5);
      end = Math.max(end, start + 1);
      if (filler) {
        kept.subList(start, end).replaceAll(Channel::blank);
      }
      start = end;
    }
    return kept;
  }

  private void requireOneProfile(List<Channel> measured, EmissionColumns columns) {
    for (int i = 1; i < measured.size(); i++) {
      if (measured.get(i).velocityKms() == measured.get(i - 1).velocityKms()) {
        throw table.error(
            "the velocity "
                + Numbers.shortest(measured.get(i).velocityKms())
                + " occurs twice. Keep one profile in the file, with velocity first.");
      }
    }
    double[] brightness = brightnessK(measured);
    if (columns.brightness().isUnnamed()
        && table.columns().size() > 2
        && Trend.runsOneWay(brightness)) {
      throw EmissionColumns.chooser(table)
          .ambiguous(
              columns.brightness().describe()
                  + " runs one way only, like a velocity or a frequency",
              "velocity_column and brightness_column");
    }
    // A filler has one value, and a line in the wrong unit has many.
    if (Arrays.stream(brightness).filter(kelvin -> kelvin > BRIGHTEST_K).distinct().count() > 1) {
      throw EmissionColumns.chooser(table)
          .ambiguous(
              columns.brightness().describe()
                  + " is brighter than any 21 cm emission, if it is in K",
              "brightness_unit or brightness_column");
    }
  }

  private List<Channel> requireEnough(List<Channel> found) {
    if (found.size() < MIN_CHANNELS) {
      throw table.error("there are too few channels. Give at least " + MIN_CHANNELS + ".");
    }
    return found;
  }

  /** Adding a zero would turn -0.0 into 0.0, and so change the digest of a file that has one. */
  private static double shifted(double velocityKms, double shiftKms) {
    return shiftKms == 0 ? velocityKms : velocityKms + shiftKms;
  }

  private static double[] brightnessK(List<Channel> channels) {
    return channels.stream().mapToDouble(Channel::brightnessK).toArray();
  }
}
