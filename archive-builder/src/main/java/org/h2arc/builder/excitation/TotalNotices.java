package org.h2arc.builder.excitation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;

/** Says why a component's headline total is no measurement, or depends on a doubtful model. */
@API(status = API.Status.INTERNAL)
public final class TotalNotices {
  /** Odds of 3 to 1, where evidence starts to count as positive (Kass and Raftery 1995). */
  private static final double DISFAVOURED_LOG_ODDS = StrictMath.log(3);

  private final Summary summary;
  private final Result total;

  private TotalNotices(Summary summary, Result total) {
    this.summary = summary;
    this.total = total;
  }

  public static List<Notice> of(Summary summary, String component) {
    return summary.headline(component, Quantities.TOTAL_COLUMN).stream()
        .map(total -> new TotalNotices(summary, total))
        .flatMap(about -> Stream.of(about.range(), about.unbounded(), about.disfavoured()))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Notice> range() {
    return Optional.of(
            aboutTotal(
                NoticeCode.TOTAL_IS_RANGE,
                "N(H2) is only a range, because levels that are not detected could hold most of"
                    + " it. The range runs from the sum of the detected levels to the upper limit"
                    + " on all."))
        .filter(notice -> total.status() == Status.RANGE);
  }

  private Optional<Notice> unbounded() {
    String missing =
        IntStream.of(0, 1)
            .filter(j -> row(total.model(), Quantities.levelColumn(j)).isEmpty())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" and "));
    return Optional.of(
            aboutTotal(
                NoticeCode.TOTAL_UNBOUNDED,
                "N(H2) has no upper limit without J = "
                    + missing
                    + ", which may hold far more than the other levels."))
        .filter(notice -> !missing.isEmpty());
  }

  private Notice aboutTotal(NoticeCode code, String text) {
    return code.notice(total.component(), text)
        .withConcerns(List.of(new Notice.Concern(total.quantity(), total.model())));
  }

  private Optional<Notice> disfavoured() {
    Model headline = total.model();
    Model favoured =
        Model.doppler().stream().max(Comparator.comparingDouble(this::logEvidence)).orElseThrow();
    double logOdds = logEvidence(favoured) - logEvidence(headline);
    if (!Model.doppler().contains(headline) || logOdds <= DISFAVOURED_LOG_ODDS) {
      return Optional.empty();
    }
    List<Notice.Concern> concerns = new ArrayList<>();
    double widestDex = 0;
    for (Result ours : summary.results()) {
      if (ours.component().equals(total.component())
          && ours.model() == headline
          && ours.quantity().startsWith("logN_")) {
        Optional<Result> theirs = row(favoured, ours.quantity()).filter(it -> disagree(ours, it));
        if (theirs.isPresent()) {
          concerns.add(new Notice.Concern(ours.quantity(), headline));
          widestDex = Math.max(widestDex, Math.abs(quoted(ours) - quoted(theirs.get())));
        }
      }
    }
    String text =
        ("The data favour %s b over the headline's %s b (ln B = %s), and their columns differ by up"
                + " to %s dex. Set model = \"averaged\" to weigh the models by their evidence.")
            .formatted(
                favoured.label(),
                headline.label(),
                Numbers.fixed(logOdds, 1),
                Numbers.fixed(widestDex, 2));
    return Optional.of(NoticeCode.MODEL_DISFAVOURED.notice(total.component(), text))
        .filter(notice -> !concerns.isEmpty())
        .map(notice -> notice.withConcerns(concerns));
  }

  /** Whether the favoured model's answer is of another kind, or outside the headline's errors. */
  private static boolean disagree(Result headline, Result favoured) {
    if (headline.status() != favoured.status()) {
      return headline.status() != Status.NOT_MEASURED;
    }
    double median = favoured.value().median();
    return headline.status() == Status.MEASURED
        && (median < headline.value().p16() || median > headline.value().p84());
  }

  private static double quoted(Result result) {
    return switch (result.status()) {
      case UPPER_LIMIT -> result.value().p95();
      case LOWER_LIMIT, RANGE -> result.value().p16();
      case MEASURED, NOT_MEASURED -> result.value().median();
    };
  }

  /** Zero for published columns, which come with no evidence. */
  private double logEvidence(Model model) {
    return row(model, Quantities.LOG_BAYES_FACTOR).map(row -> row.value().median()).orElse(0.0);
  }

  private Optional<Result> row(Model model, String quantity) {
    return summary
        .result(total.component(), model, quantity)
        .filter(row -> row.status() != Status.NOT_MEASURED);
  }
}
