package org.h2arc.builder.spectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.SpectrumFormat;
import org.h2arc.builder.table.Column;
import org.h2arc.builder.table.ColumnNames;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.Readings;
import org.h2arc.store.model.NoticeCode;

/** Blanks the pixels that a spectrum's columns of flags mark, and warns of any column not used. */
final class FlagColumns {
  /** Names that mean a mask of pixels, though not which way round. */
  private static final ColumnNames PLAIN =
      new ColumnNames("(pix(el)?|flux|data|spec|bit)?(mask|flags?|quality)|qual(ity)?flags?");

  /** SDSS's flags of any one exposure, and CalCOS's of the pixels beside the spectrum. */
  private static final ColumnNames NOT_MEANT_AS_MASKS = new ColumnNames("ormask|dqouter|dqall");

  /** Past this share of zeros among ones, nothing shows which are the bad pixels. */
  private static final double MOST_BAD_ZEROS = 0.25;

  private final Dataset data;
  private final RawPixels pixels;
  private final Remarks remarks;

  FlagColumns(Dataset data, RawPixels pixels, Remarks remarks) {
    this.data = data;
    this.pixels = pixels;
    this.remarks = remarks;
  }

  void apply(ColumnChoice choice, SpectrumFormat format, Readings readings) {
    Optional<Column> given = data.chooser().given(format.flagColumn(), "flag_column");
    for (Column column : given.map(List::of).orElseGet(() -> candidates(choice))) {
      double[] flags = data.read(column);
      if (flags.length != pixels.length()) {
        continue;
      }
      // An empty cell is a flag that is not set.
      Arrays.setAll(flags, i -> Double.isNaN(flags[i]) ? 0 : flags[i]);
      Optional<FlagRule> known = FlagRule.known(column, data.keywords());
      if (given.isPresent() || known.isPresent() || PLAIN.includes(column)) {
        FlagRule rule =
            Optional.ofNullable(format.goodFlag())
                .map(FlagRule::goodAt)
                .or(() -> known)
                .orElseGet(() -> fromValues(column, flags));
        blank(column, flags, rule);
        readings.add(
            Readings.Aspect.COLUMNS, "bad pixels: where " + column.describe() + " " + rule.bad());
      } else if (ofPixelsWithData(flags).distinct().count() > 1) {
        remarks.add(
            NoticeCode.FLAGS_UNUSED,
            column.describe()
                + " looks like a mask, and was not used. Name it as flag_column in the recipe's [format], with good_flag, or set use_flags = false.");
      }
    }
  }

  private List<Column> candidates(ColumnChoice choice) {
    List<Column> all =
        Role.FLAGS.among(data.columns()).stream()
            .filter(column -> !NOT_MEANT_AS_MASKS.includes(column) && !isOfAnother(column, choice))
            .toList();
    // CalCOS has already weighed its flags, and its sums keep pixels that one exposure flags.
    boolean weighed = all.stream().anyMatch(column -> column.plainName().equals("dqwgt"));
    return all.stream().filter(column -> !weighed || !column.plainName().equals("dq")).toList();
  }

  /** The mask of another extraction in a PypeIt file, or of an astropy column that is not read. */
  private static boolean isOfAnother(Column column, ColumnChoice choice) {
    if (column.name().endsWith(".mask")) {
      return Stream.of(choice.wavelength(), choice.flux(), choice.error())
          .noneMatch(own -> own != null && column.name().equalsIgnoreCase(own.name() + ".mask"));
    }
    String name = column.plainName();
    return name.matches("(opt|box)mask")
        && choice.flux().plainName().startsWith(name.startsWith("opt") ? "box" : "opt");
  }

  /** Guesses the rule from the values, for a column of no known convention. */
  private FlagRule fromValues(Column column, double[] flags) {
    long set = ofPixelsWithData(flags).filter(flag -> flag != 0).count();
    long zeros = pixels.usable() - set;
    boolean percentage =
        column.plainName().equals("quality")
            && (FuseFiles.isFuse(data.keywords()) || Arrays.stream(flags).anyMatch(f -> f == 100));
    if (set > 0 && percentage) {
      return FlagRule.ZERO_IS_BAD;
    }
    if (set <= zeros) {
      return FlagRule.ZERO_IS_GOOD;
    }
    boolean twoValued = ofPixelsWithData(flags).allMatch(flag -> flag == 0 || flag == 1);
    boolean constant = ofPixelsWithData(flags).distinct().count() == 1;
    if (!constant && (!twoValued || zeros > MOST_BAD_ZEROS * pixels.usable())) {
      throw data.ambiguous(
          column.describe()
              + " is set in most pixels, and nothing says which value marks a good one",
          "good_flag to that value, or use_flags = false,");
    }
    if (!constant) {
      remarks.add(
          NoticeCode.FLAG_SENSE_ASSUMED,
          "a 1 in "
              + column.describe()
              + " was taken to mark a good pixel. Most pixels have it. Confirm it with good_flag = 1 in the recipe's [format], or set good_flag = 0.");
    }
    return FlagRule.ZERO_IS_BAD;
  }

  private void blank(Column column, double[] flags, FlagRule rule) {
    int[] bad =
        IntStream.range(0, flags.length)
            .filter(i -> pixels.hasData(i) && !rule.isGood().test(flags[i]))
            .toArray();
    Arrays.stream(bad).forEach(pixels::blank);
    if (bad.length > 0) {
      remarks.add(
          NoticeCode.PIXELS_DROPPED,
          "pixels where %s %s were dropped%s To keep them, set use_flags = false in the recipe's [format]."
              .formatted(Excerpt.of(column.name()), rule.bad(), BadPixels.count(bad.length)));
    }
  }

  private DoubleStream ofPixelsWithData(double[] flags) {
    return IntStream.range(0, flags.length).filter(pixels::hasData).mapToDouble(i -> flags[i]);
  }
}
