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
    setWidth(row, LINE_WIDTH.WIDTH_MA, LINE_WIDTH.WIDTH_ERROR_MA, line.mean());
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
    setWidth(row, SEGMENT_WIDTH.WIDTH_MA, SEGMENT_WIDTH.WIDTH_ERROR_MA, segment.width());
    for (SegmentWidth.Gaussian gaussian : segment.gaussians()) {
      row.addChild(WIDTH_GAUSSIAN)
          .set(WIDTH_GAUSSIAN.LABEL, gaussian.label())
          .set(WIDTH_GAUSSIAN.CENTRE_A, gaussian.centreA())
          .set(WIDTH_GAUSSIAN.SIGMA_A, gaussian.sigmaA())
          .set(WIDTH_GAUSSIAN.DEPTH, gaussian.depth());
    }
  }

  private static void setWidth(
      Row row, Field<Double> value, Field<Double> error, @Nullable Width width) {
    if (width != null) {
      row.set(value, width.milliAngstrom()).set(error, width.errorMilliAngstrom());
    }
  }

  static LineWidth read(Row row) {
    return new LineWidth(
        row.get(LINE_WIDTH.LINE),
        row.get(LINE_WIDTH.J),
        row.get(LINE_WIDTH.USED),
        row.get(LINE_WIDTH.REASON),
        width(row, LINE_WIDTH.WIDTH_MA, LINE_WIDTH.WIDTH_ERROR_MA),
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
        width(row, SEGMENT_WIDTH.WIDTH_MA, SEGMENT_WIDTH.WIDTH_ERROR_MA),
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

  private static @Nullable Width width(Row row, Field<Double> value, Field<Double> error) {
    return row.areNull(value, error) ? null : new Width(row.number(value), row.number(error));
  }
}
