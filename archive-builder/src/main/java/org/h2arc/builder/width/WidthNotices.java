package org.h2arc.builder.width;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.h2arc.builder.firstpass.RoughCloud;
import org.h2arc.builder.posterior.Posteriors;
import org.h2arc.builder.search.H2Search;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.store.text.Numbers;

/** What whoever quotes these widths should know. */
final class WidthNotices {
  /** From here the wings that a local continuum hides cost about 0.05 dex or more. */
  private static final double NOTABLE_DAMPING_SHARE = 0.25;

  /** Widths that lack their wings may fit a larger b instead, so the rough column counts too. */
  private static final double DAMPED_LOG_N = 16.95;

  /** Chance alone drops 0.3 % of lines. */
  private static final double NOTABLE_OUTLIER_SHARE = 0.2;

  private static final String FIT_THE_WINGS =
      "Set method = \"profile\", and let grid.log_n reach 22.";

  private final RoughCloud cloud;
  private final List<LevelWidths> levels;
  private final List<Notice> notices = new ArrayList<>();

  private WidthNotices(RoughCloud cloud, List<LevelWidths> levels) {
    this.cloud = cloud;
    this.levels = levels;
  }

  static List<Notice> of(RoughCloud cloud, List<LevelWidths> levels) {
    WidthNotices about = new WidthNotices(cloud, levels);
    int sharedB = LevelCurves.sharedB(levels.stream().map(LevelWidths::curves).toList());
    about.warn(
        NoticeCode.TOO_DAMPED, level -> cloud.tooDamped(level.j()), tooDamped(cloud.highestLogN()));
    about.warn(
        NoticeCode.DAMPING_WINGS,
        level ->
            detected(level)
                && (level.curves().dampingShare(sharedB) > NOTABLE_DAMPING_SHARE
                    || cloud.logN().get(level.j()) > DAMPED_LOG_N),
        "the lines have damping wings, which a local continuum partly hides, so the column may be"
            + " low by 0.1 to 0.3 dex. Set method = \"profile\" to avoid this.");
    about.warn(
        NoticeCode.SINGLE_LINE,
        level -> level.used().size() == 1 && detected(level),
        "only one line is usable, so nothing can show whether it is a chance blend.");
    about.warn(
        NoticeCode.MANY_OUTLIERS,
        level -> level.outliers() > Math.max(1, NOTABLE_OUTLIER_SHARE * level.used().size()),
        "many lines were dropped as outliers. Look for a cloud that the recipe lacks, or for"
            + " stellar lines.");
    about.warn(
        NoticeCode.ERRORS_WIDENED,
        level -> level.widening() > 1 && shows(level),
        "there is a signal, but in so few lines that the star's own could make it, so the errors"
            + " were widened and the result is a limit. Set scale_errors = false to take it at face value.");
    about.warn(
        NoticeCode.ALL_LINES_BLENDED,
        level ->
            level.used().isEmpty()
                && !cloud.tooDamped(level.j())
                && level.lines().stream().anyMatch(WidthNotices::blended),
        "not measured, for want of an unblended line. Set method = \"profile\", which fits blends.");
    about.warnOfDisagreement();
    return about.notices;
  }

  static Notice unlisted(Peak peak) {
    return NoticeCode.UNLISTED_H2.notice(
        "",
        "There is H2 at "
            + H2Search.describe(peak.velocityKms())
            + " ("
            + Numbers.fixed(peak.significance(), 0)
            + " sigma), where the recipe has no component. Its lines were masked. Check the"
            + " velocities and their frame, or add a [[component]] there.");
  }

  static Notice unresolved(String component, String neighbour) {
    return NoticeCode.CLOUDS_UNRESOLVED.notice(
        component,
        "The spectra cannot separate it from "
            + neighbour
            + ", so any width that was measured is that of both. Set method = \"profile\" to fit them together.");
  }

  private void warn(NoticeCode code, Predicate<LevelWidths> shows, String text) {
    List<Integer> concerned = levels.stream().filter(shows).map(LevelWidths::j).toList();
    if (!concerned.isEmpty()) {
      notices.add(ofLevels(code, cloud.name(), concerned, text));
    }
  }

  static Notice ofLevels(NoticeCode code, String component, List<Integer> levels, String text) {
    String names = levels.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return code.notice(component, "J = " + names + ": " + text)
        .about(levels.stream().map(Quantities::levelColumn).toList());
  }

  static String tooDamped(double roughLogN) {
    return "too damped to measure by equivalent widths (log N is roughly "
        + Numbers.fixed(roughLogN, 1)
        + "). "
        + FIT_THE_WINGS;
  }

  /**
   * For a cloud that only the search for whole patterns found, and the first pass knows nothing of.
   */
  static Notice dampedCloudMissed(Peak peak) {
    return NoticeCode.DAMPED_CLOUD_MISSED.notice(
        "",
        "Do not quote these columns or limits: there is damped H2 at "
            + H2Search.describe(peak.velocityKms())
            + ", which a local continuum hides. "
            + FIT_THE_WINGS);
  }

  /** Chance flags 1 % of lines, so only a clear excess is worth a warning. */
  private void warnOfDisagreement() {
    List<LineWidth> used = levels.stream().flatMap(level -> level.used().stream()).toList();
    long flagged = used.stream().filter(LineWidth::segmentsDisagree).count();
    if (flagged > 2 + 0.05 * used.size()) {
      notices.add(
          NoticeCode.SEGMENTS_DISAGREE.notice(
              cloud.name(),
              "The segments disagree on "
                  + flagged
                  + " of "
                  + used.size()
                  + " lines. One may have a wrong background, resolution or wavelength scale."));
    }
  }

  private static boolean blended(LineWidth line) {
    return line.reason().startsWith(LineMeasurer.BLENDED);
  }

  private static boolean shows(LevelWidths level) {
    return level.curves().gainWithout(0) > Posteriors.DETECTION_DELTA_CHI_SQUARE;
  }

  private static boolean detected(LevelWidths level) {
    return level.widening() == 1 && shows(level);
  }
}
