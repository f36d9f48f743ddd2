package org.h2arc.store;

import static org.h2arc.migrations.jooq.Tables.DETECTION_TEST;

import org.h2arc.store.model.DetectionTest;

/** A {@link DetectionTest} as rows. */
final class DetectionRows {
  private DetectionRows() {}

  static void write(Row component, DetectionTest test) {
    component
        .addChild(DETECTION_TEST)
        .set(DETECTION_TEST.J, test.j())
        .set(DETECTION_TEST.SIGNIFICANCE, test.significance())
        .set(DETECTION_TEST.LOST_LINE, test.lineLoss().line())
        .set(DETECTION_TEST.WITHOUT_LINE, test.lineLoss().significance())
        .set(DETECTION_TEST.NEEDED_WITHOUT_LINE, test.lineLoss().needed())
        .array(DETECTION_TEST.OFFSET_KMS_ARRAY, test.elsewhere().offsetKms())
        .array(DETECTION_TEST.ELSEWHERE_ARRAY, test.elsewhere().significance())
        .set(DETECTION_TEST.NEEDED, test.elsewhere().needed());
  }

  static DetectionTest read(Row row) {
    return new DetectionTest(
        row.getOrNull(DETECTION_TEST.J),
        row.number(DETECTION_TEST.SIGNIFICANCE),
        new DetectionTest.LineLoss(
            row.get(DETECTION_TEST.LOST_LINE),
            row.number(DETECTION_TEST.WITHOUT_LINE),
            row.number(DETECTION_TEST.NEEDED_WITHOUT_LINE)),
        new DetectionTest.Elsewhere(
            row.array(DETECTION_TEST.OFFSET_KMS_ARRAY),
            row.array(DETECTION_TEST.ELSEWHERE_ARRAY),
            row.number(DETECTION_TEST.NEEDED)));
  }
}
