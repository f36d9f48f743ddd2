package org.h2arc.builder.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.builder.continuum.Positions;
import org.h2arc.builder.forest.ForestRange;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.text.Numbers;

/** What whoever quotes a profile fit from a forest should know. */
final class ForestNotices {
  private ForestNotices() {}

  static List<Notice> of(JointFit fit, List<FittedCloud> clouds) {
    Problem problem = fit.problem();
    List<Notice> notices = new ArrayList<>();
    IntStream.range(0, problem.knots().size())
        .filter(segment -> problem.knots().get(segment).inForest())
        .mapToDouble(segment -> fit.model().continuum(segment).prior().temper())
        .min()
        .ifPresent(temper -> notices.add(fitted(temper)));
    for (FittedCloud cloud : clouds) {
      if (cloud.lines().stream().noneMatch(LineWidth::used) && mayHide(problem)) {
        notices.add(
            NoticeCode.FOREST_HIDES.notice(
                cloud.name(),
                "No line of H2 is seen, so nothing is measured. Foreign lines, a Lyman limit or a mask"
                    + " leave no light where they fall. The archive lists each line with its reason."));
      }
    }
    return notices;
  }

  /** Whether the bands fall on pixels of a forest, be they lit or dark. */
  static boolean mayHide(Problem problem) {
    ForestRange forest = ForestRange.of(problem.observation());
    return problem.windows().stream().anyMatch(window -> forest.overlaps(window.rangeKms()))
        || problem.dark().stream()
            .anyMatch(dark -> forest.overlaps(Positions.of(dark.wavelengthA())));
  }

  private static Notice fitted(double temper) {
    return NoticeCode.FOREST_FITTED.notice(
        "",
        "The lines of H2 may lie in a Lyman forest, which was fitted with them. The continuum that is"
            + " shown includes its lines. Test lines laid along the spectrum set a factor of "
            + Numbers.fixed(1 / Math.sqrt(temper), 1)
            + " on the errors.");
  }
}
