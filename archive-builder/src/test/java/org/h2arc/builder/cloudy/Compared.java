package org.h2arc.builder.cloudy;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.builder.pipeline.Built;
import org.h2arc.builder.recipe.CloudySettings;
import org.h2arc.store.model.CloudyComparison.Node;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Stage;

/** What the tests of the comparison ask of a build. */
final class Compared {
  static final List<Node> PAPER_NODES =
      ModelSource.unsliced(CloudySettings.PAPER, new ArrayList<>()).grid().nodes();

  private Compared() {}

  static List<NoticeCode> warnings(Built built) {
    return List.of(NoticeCode.values()).stream()
        .filter(code -> code.stage() == Stage.CLOUDY)
        .filter(code -> !notices(built, code).isEmpty())
        .filter(code -> notices(built, code).get(0).kind() == Notice.Kind.WARNING)
        .toList();
  }

  static List<Notice> notices(Built built, NoticeCode code) {
    return built.sightline().summary().notices().stream()
        .filter(notice -> code.label().equals(notice.code()))
        .toList();
  }

  static Percentiles value(Built built, String quantity) {
    return built.result(Model.COMBINED, quantity).value();
  }

  /** Half of the 68 % interval. */
  static double errorDex(Built built, String quantity) {
    return Math.log10(value(built, quantity).p84() / value(built, quantity).p16()) / 2;
  }
}
