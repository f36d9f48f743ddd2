package org.h2arc.builder.spectrum;

import java.util.stream.IntStream;
import org.h2arc.store.model.NoticeCode;

/** Blanks the pixels that hold no measurement, however a file marks them. */
final class BadPixels {
  /** Past these, squares and inverse squares would leave the range of a double. */
  private static final double LARGEST = 1e100;

  private static final double SMALLEST_ERROR = 1e-100;

  /** Noise never reaches this far below zero; a filler such as -999 does. */
  private static final double FILLER_SIGMAS = 50;

  /**
   * The longest run of exact zeros that rounding or clipping leaves in a noisy, black line core.
   */
  private static final int LONGEST_CHANCE_RUN = 8;

  private static final double NOTABLE_FRACTION = 0.01;

  private BadPixels() {}

  /**
   * Blanks the pixels with no finite flux or no positive, finite error. Negative flux is ordinary.
   */
  static void blankInvalid(RawPixels pixels, Remarks remarks) {
    int negative = 0;
    for (int i = 0; i < pixels.length(); i++) {
      double error = pixels.error[i];
      negative += error < 0 ? 1 : 0;
      if (!(Math.abs(pixels.flux[i]) < LARGEST && error > SMALLEST_ERROR && error < LARGEST)) {
        pixels.blank(i);
      }
    }
    if (negative > 0) {
      remarks.add(
          NoticeCode.PIXELS_DROPPED,
          "pixels with a negative error were taken to have no data" + count(negative));
    }
  }

  /**
   * Blanks the pixels set to exactly zero, or to a large negative filler, with their errors left in
   * place: they would look like absorption. A zero stays where its neighbours show a black line
   * core.
   */
  static void blankFillers(RawPixels pixels, Remarks remarks) {
    double typicalError = Robust.median(pixels.error).orElse(0.0);
    int blanked = 0;
    for (int start = 0; start < pixels.length(); ) {
      int end = start;
      while (end < pixels.length() && pixels.flux[end] == 0) {
        end++;
      }
      boolean filler =
          end > start
              ? !isLineCore(pixels, start, end)
              : pixels.flux[start] < -FILLER_SIGMAS * Math.max(typicalError, pixels.error[start]);
      end = Math.max(end, start + 1);
      if (filler) {
        IntStream.range(start, end).forEach(pixels::blank);
        blanked += end - start;
      }
      start = end;
    }
    String remark =
        "pixels with a flux of exactly zero, or a negative filler, were taken as gaps, not absorption"
            + count(blanked);
    if (blanked > NOTABLE_FRACTION * pixels.length()) {
      remarks.add(NoticeCode.MANY_FILLERS, remark);
    } else if (blanked > 0) {
      remarks.add(NoticeCode.PIXELS_DROPPED, remark);
    }
  }

  private static boolean isLineCore(RawPixels pixels, int start, int end) {
    if (start == 0 || end == pixels.length()) {
      return false;
    }
    double edgeSigmas =
        Math.max(
            pixels.flux[start - 1] / pixels.error[start - 1], pixels.flux[end] / pixels.error[end]);
    return edgeSigmas < (end - start <= LONGEST_CHANCE_RUN ? 3 : 0.1);
  }

  static String count(int pixels) {
    return " (" + pixels + " in all).";
  }
}
