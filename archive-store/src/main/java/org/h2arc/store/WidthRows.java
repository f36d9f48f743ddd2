package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.LINE_WIDTH;
import static org.h2arc.migrations.jooq.Tables.SEGMENT_WIDTH;
import static org.h2arc.migrations.jooq.Tables.WIDTH_GAUSSIAN;

import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.SegmentWidth;
import org.h2arc.store.model.Width;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** A {@link LineWidth} as rows. */
final class WidthRows {
  /** A limit has columns of its own, so that no query takes it for a measurement. */
  private record WidthFields(
      Field<Double> value, Field<Double> error, Field<Double> limit, Field<Double> limitError) {
    void set(Row row, @Nullable Width width) {
      if (width != null) {
        row.set(width.upperLimit() ? limit : value, width.milliAngstrom())
            .set(width.upperLimit() ? limitError : error, width.errorMilliAngstrom());
      }
    }

    @Nullable Width get(Row row) {
      if (!row.areNull(limit, limitError)) {
        return new Width(row.number(limit), row.number(limitError), true);
      }
      return row.areNull(value, error)
          ? null
          : new Width(row.number(value), row.number(error), false);
    }
  }

  private static final WidthFields OF_LINE =
      new WidthFields(
          LINE_WIDTH.WIDTH_MA,
          LINE_WIDTH.WIDTH_ERROR_MA,
          LINE_WIDTH.LIMIT_MA,
          LINE_WIDTH.LIMIT_ERROR_MA);
  private static final WidthFields OF_SEGMENT =
      new WidthFields(
          SEGMENT_WIDTH.WIDTH_MA,
          SEGMENT_WIDTH.WIDTH_ERROR_MA,
          SEGMENT_WIDTH.LIMIT_MA,
          SEGMENT_WIDTH.LIMIT_ERROR_MA);

  private WidthRows() {}

  static void write(Row component, LineWidth line) {
    Row row =
        component
            .addChild(LINE_WIDTH)
            .set(LINE_WIDTH.LINE, line.line())
            .set(LINE_WIDTH.J, line.j())
            .set(LINE_WIDTH.USED, line.used())
            .set(LINE_WIDTH.REASON, line.reason())
            .set(LINE_WIDTH.CHI_SQUARE, line.chiSquare())
            .set(LINE_WIDTH.SEGMENTS_DISAGREE, line.segmentsDisagree())
            .set(LINE_WIDTH.MODEL_WIDTH_MA, line.modelMilliAngstrom());
    OF_LINE.set(row, line.mean());
    line.segments().forEach(segment -> write(row, segment));
  }

  private static void write(Row line, SegmentWidth segment) {
    Row row =
        line.addChild(SEGMENT_WIDTH)
            .set(SEGMENT_WIDTH.SEGMENT, segment.segment())
            .label(SEGMENT_WIDTH.TECHNIQUE, segment.technique())
            .set(SEGMENT_WIDTH.USED, segment.used())
            .set(SEGMENT_WIDTH.REASON, segment.reason())
            .set(SEGMENT_WIDTH.NOISE_ERROR_MA, segment.noiseErrorMilliAngstrom())
            .set(SEGMENT_WIDTH.CONTINUUM_ERROR_MA, segment.continuumErrorMilliAngstrom())
            .interval(SEGMENT_WIDTH.WINDOW_MIN_A, segment.windowA())
            .set(SEGMENT_WIDTH.CONTINUUM_FIRST_PIXEL, segment.continuumFirstPixel());
    OF_SEGMENT.set(row, segment.width());
    for (SegmentWidth.Gaussian gaussian : segment.gaussians()) {
      row.addChild(WIDTH_GAUSSIAN)
          .set(WIDTH_GAUSSIAN.LABEL, gaussian.label())
          .set(WIDTH_GAUSSIAN.CENTRE_A, gaussian.centreA())
          .set(WIDTH_GAUSSIAN.SIGMA_A, gaussian.sigmaA())
          .set(WIDTH_GAUSSIAN.DEPTH, gaussian.depth());
    }
  }

  static LineWidth read(Row row) {
    return new LineWidth(
        row.get(LINE_WIDTH.LINE),
        row.get(LINE_WIDTH.J),
        row.get(LINE_WIDTH.USED),
        row.get(LINE_WIDTH.REASON),
        OF_LINE.get(row),
        row.number(LINE_WIDTH.CHI_SQUARE),
        row.get(LINE_WIDTH.SEGMENTS_DISAGREE),
        row.children(SEGMENT_WIDTH).map(WidthRows::segment).toList(),
        row.getOrNull(LINE_WIDTH.MODEL_WIDTH_MA));
  }

  private static SegmentWidth segment(Row row) {
    return new SegmentWidth(
        row.get(SEGMENT_WIDTH.SEGMENT),
        row.label(SEGMENT_WIDTH.TECHNIQUE, SegmentWidth.Technique.class),
        row.get(SEGMENT_WIDTH.USED),
        row.get(SEGMENT_WIDTH.REASON),
        OF_SEGMENT.get(row),
        row.getOrNull(SEGMENT_WIDTH.NOISE_ERROR_MA),
        row.getOrNull(SEGMENT_WIDTH.CONTINUUM_ERROR_MA),
        row.intervalOrNull(SEGMENT_WIDTH.WINDOW_MIN_A),
        row.getOrNull(SEGMENT_WIDTH.CONTINUUM_FIRST_PIXEL),
        row.children(WIDTH_GAUSSIAN).map(WidthRows::gaussian).toList());
  }

  private static SegmentWidth.Gaussian gaussian(Row row) {
    return new SegmentWidth.Gaussian(
        row.get(WIDTH_GAUSSIAN.LABEL),
        row.number(WIDTH_GAUSSIAN.CENTRE_A),
        row.number(WIDTH_GAUSSIAN.SIGMA_A),
        row.number(WIDTH_GAUSSIAN.DEPTH));
  }
}
