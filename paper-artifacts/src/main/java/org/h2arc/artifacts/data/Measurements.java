package org.h2arc.artifacts.data;

import java.util.List;
import java.util.Objects;
import org.h2arc.artifacts.subject.MeasuredLine;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Width;
import org.jspecify.annotations.Nullable;

/** What was measured of a component before any inference, as data tables. */
public final class Measurements {

  private static final String UPPER_LIMIT =
      "whether ew_mA is an upper limit, and not a measurement";
  private static final Width NO_WIDTH = new Width(Double.NaN, Double.NaN, false);

  private record Attempt(LineWidth line, SegmentWidth segment) {

    Width width() {
      return Objects.requireNonNullElse(segment.width(), NO_WIDTH);
    }
  }

  private Measurements() {}

  /** Its first columns are those of a recipe's table of widths, so it can be read back in. */
  public static DataTable<MeasuredLine> widths(List<MeasuredLine> lines) {
    return DataTable.of(lines)
        .text("line", "transition", line -> line.transition().name())
        .number(
            "ew_mA",
            Unit.MILLIANGSTROM,
            "rest-frame equivalent width",
            line -> line.width().milliAngstrom())
        .number(
            "ew_error_mA",
            Unit.MILLIANGSTROM,
            "its standard error",
            line -> line.width().errorMilliAngstrom())
        .integer("J", "lower level", line -> line.transition().j())
        .number(
            "wavelength_A",
            Unit.ANGSTROM,
            "at rest, in vacuum",
            line -> line.transition().wavelengthA())
        .number("f", Unit.NONE, "oscillator strength", line -> line.transition().f())
        .integer("measurements", "how many were averaged", MeasuredLine::measurements)
        .flag("disagree", "whether they scatter too much", line -> line.fate().segmentsDisagree())
        .flag("upper_limit", UPPER_LIMIT, line -> line.width().upperLimit());
  }

  /** Every line in every segment, used or not. */
  public static DataTable<?> segmentWidths(Subject subject) {
    List<Attempt> attempts =
        subject.component().widths().stream()
            .flatMap(line -> line.segments().stream().map(segment -> new Attempt(line, segment)))
            .toList();
    return DataTable.of(attempts)
        .text("line", "transition", a -> a.line().line())
        .integer("J", "lower level", a -> a.line().j())
        .text("segment", "segment, or row of the input table", a -> a.segment().segment())
        .text("technique", "how it was measured", a -> a.segment().technique().label())
        .flag(
            "used", "whether it entered the likelihood", a -> a.line().used() && a.segment().used())
        .number(
            "ew_mA",
            Unit.MILLIANGSTROM,
            "rest-frame equivalent width",
            a -> a.width().milliAngstrom())
        .number(
            "ew_error_mA",
            Unit.MILLIANGSTROM,
            "its standard error",
            a -> a.width().errorMilliAngstrom())
        .number(
            "noise_error_mA",
            Unit.MILLIANGSTROM,
            "the part due to noise",
            a -> orNaN(a.segment().noiseErrorMilliAngstrom()))
        .number(
            "continuum_error_mA",
            Unit.MILLIANGSTROM,
            "the part due to the continuum",
            a -> orNaN(a.segment().continuumErrorMilliAngstrom()))
        .text("reason", "for the decision on this segment", a -> a.segment().reason())
        .text("line_reason", "for the decision on the line", a -> a.line().reason())
        .number(
            "model_ew_mA",
            Unit.MILLIANGSTROM,
            "rest-frame equivalent width in the best profile fit",
            a -> orNaN(a.line().modelMilliAngstrom()))
        .flag("upper_limit", UPPER_LIMIT, a -> a.width().upperLimit());
  }

  public static DataTable<?> emission(Subject subject) {
    Hydrogen.Emission emission = subject.emission().orElseThrow();
    double[] velocity = emission.lsrVelocityKms().toDoubles();
    return DataTable.indexed(velocity.length)
        .number("v_lsr", Unit.KM_PER_S, "LSR velocity", velocity)
        .number("T_B", Unit.KELVIN, "brightness temperature", emission.brightnessK().toDoubles())
        .flag(
            "integrated",
            "whether it counts toward N(HI)",
            i -> emission.rangeLsrKms().contains(velocity[i]));
  }

  private static double orNaN(@Nullable Double value) {
    return value == null ? Double.NaN : value;
  }
}
