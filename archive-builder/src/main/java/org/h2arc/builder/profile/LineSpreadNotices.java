package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.h2arc.builder.RangeText;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.LineSpread;
import org.h2arc.builder.profile.model.Parameters;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.model.Window;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** Says which line spread a fit used, and what is doubtful in it. */
final class LineSpreadNotices {
  private LineSpreadNotices() {}

  /** For a fit with at least one window. */
  static List<Notice> of(JointFit fit) {
    List<Window> windows = fit.problem().windows();
    List<Notice> notices = new ArrayList<>(List.of(used(fit)));
    String guessed = names(windows.stream().filter(window -> window.kernel().guessed()));
    if (!guessed.isEmpty()) {
      notices.add(
          NoticeCode.LINE_SPREAD_GUESSED.notice(
              "",
              "The line spread of "
                  + guessed
                  + " is that of another setting or wavelength. Give line_spread the table of the setting that was used."));
    }
    String stopped =
        names(
            windows.stream()
                .filter(
                    window ->
                        Math.abs(
                                fit.parameters()
                                    .values()[
                                    fit.problem().layout().lnBroadening(window.segment())])
                            >= LineSpread.LN_BROADENING_REACH));
    if (!stopped.isEmpty()) {
      notices.add(
          NoticeCode.LINE_SPREAD_AT_LIMIT.notice(
              "",
              "The fitted resolution of "
                  + stopped
                  + " stopped at its limit, a factor of "
                  + Numbers.fixed(FastMath.exp(LineSpread.LN_BROADENING_REACH), 1)
                  + " from the stated one. Correct resolution, or give line_spread."));
    }
    return notices;
  }

  private static Notice used(JointFit fit) {
    Problem problem = fit.problem();
    Parameters best = fit.parameters();
    double[] fwhmKms =
        IntStream.range(0, problem.windows().size()).mapToDouble(best::fwhmKms).toArray();
    String sources =
        problem.windows().stream()
            .map(window -> window.kernel().source())
            .distinct()
            .collect(Collectors.joining(" and "));
    String halo =
        best.haloShare() == 0
            ? ""
            : ", and "
                + Numbers.fixed(100 * best.haloShare(), 0)
                + " % of the light in a broad halo";
    boolean fitted =
        IntStream.range(0, problem.layout().segments())
            .anyMatch(segment -> fit.priors().isFree(problem.layout().lnBroadening(segment)));
    return NoticeCode.LINE_SPREAD.notice(
        "",
        "The line-spread function is "
            + sources
            + ", with a "
            + (fitted ? "fitted" : "held")
            + " FWHM of "
            + RangeText.fixed(new Interval(StatUtils.min(fwhmKms), StatUtils.max(fwhmKms)), 1)
            + " km/s"
            + halo
            + "."
            + (fitted ? " Set fit_line_spread = false to hold it." : ""));
  }

  private static String names(Stream<Window> windows) {
    return windows.map(Window::segmentName).distinct().collect(Collectors.joining(", "));
  }
}
