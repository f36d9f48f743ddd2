package org.h2arc.builder.claims;

import org.h2arc.builder.recipe.ClaimSettings;
import org.h2arc.builder.recipe.Quoted;
import org.h2arc.store.model.Claim.Verdict;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Status;
import org.h2arc.store.text.Numbers;

/** The one rule for every claim. Its tolerances are fixed, and no recipe can change them. */
final class Rule {
  private static final double ABOUT_SHARE = 0.15;
  private static final double LIMIT_DEX = 0.2;

  /** So that binary rounding does not decide a case exactly at a tolerance. */
  private static final double SLACK = 1e-9;

  /**
   * A verdict with its reason.
   *
   * @param compared the recomputed value, in the form in which it was compared
   */
  record Judgement(Verdict verdict, String compared, String reason) {
    static Judgement of(boolean agrees, String compared, String ifSo, String ifNot) {
      return new Judgement(
          agrees ? Verdict.AGREES : Verdict.DIFFERS, compared, agrees ? ifSo : ifNot);
    }
  }

  private Rule() {}

  static Judgement value(Quoted published, Recomputed ours, ClaimSettings claim) {
    if (published instanceof Quoted.Limit limit) {
      return limit(limit, ours);
    } else if (ours.isLimit()) {
      return againstLimit(published, ours);
    } else if (published instanceof Quoted.WithErrors value) {
      return overlap(value, ours);
    } else if (published instanceof Quoted.Range range) {
      return range(range, ours, claim.credibleLevel());
    }
    Interval ends = ends(ours, claim.statistic());
    if (Double.isNaN(ends.min())) {
      return new Judgement(Verdict.NOT_TESTED, "", "This quantity has no such percentile.");
    }
    return published instanceof Quoted.About about
        ? about(about.number().value(), ends, ours)
        : bare(((Quoted.Bare) published).number(), ends, ours);
  }

  /** Two quantities agree when their 68 % intervals overlap, and are ordered when they do not. */
  static Judgement relation(int sign, Recomputed ours, Recomputed other) {
    if (ours.isLimit() || other.isLimit()) {
      return new Judgement(Verdict.NOT_TESTED, ours.text(), "A limit has no interval to compare.");
    }
    Interval first = ours.interval(68);
    Interval second = other.interval(68);
    int found = first.overlaps(second) ? 0 : Double.compare(first.min(), second.max());
    String reason =
        found == 0
            ? "The 68 % intervals of the two quantities overlap."
            : "The 68 % interval lies wholly " + (found > 0 ? "above" : "below") + " the other's.";
    return Judgement.of(
        found == sign, ours.text(first) + " vs " + other.text(second), reason, reason);
  }

  static Judgement multimodal(Recomputed ours) {
    return Judgement.of(
        ours.multimodal(),
        ours.multimodal() ? "multimodal" : "one mode",
        "The posterior has more than one mode.",
        "The posterior has a single mode.");
  }

  /** A limit can contradict a published value, but cannot confirm it. */
  private static Judgement againstLimit(Quoted published, Recomputed ours) {
    Interval theirs = span(published);
    boolean isAllowed =
        ours.status() == Status.UPPER_LIMIT
            ? theirs.min() <= ours.limit()
            : theirs.max() >= ours.limit();
    return isAllowed
        ? new Judgement(Verdict.NOT_TESTED, ours.text(), "There is only a limit, which allows it.")
        : new Judgement(Verdict.DIFFERS, ours.text(), "There is a limit, which excludes it.");
  }

  private static Interval span(Quoted published) {
    if (published instanceof Quoted.WithErrors value) {
      double median = value.median().value();
      return new Interval(
          median - value.minus().value() - SLACK, median + value.plus().value() + SLACK);
    } else if (published instanceof Quoted.Range range) {
      return new Interval(range.min().value(), range.max().value());
    }
    Quoted.Digits number =
        published instanceof Quoted.About about
            ? about.number()
            : ((Quoted.Bare) published).number();
    return new Interval(number.value(), number.value());
  }

  private static Judgement overlap(Quoted.WithErrors published, Recomputed ours) {
    return Judgement.of(
        span(published).overlaps(ours.interval(68)),
        ours.text(),
        "The 68 % intervals overlap.",
        "The 68 % intervals do not overlap.");
  }

  private static Judgement range(Quoted.Range published, Recomputed ours, int credibleLevel) {
    Interval ends = ours.interval(credibleLevel);
    if (Double.isNaN(ends.min())) {
      return new Judgement(Verdict.NOT_TESTED, "", "This quantity has no interval at that level.");
    }
    String levels = ours.status() == Status.RANGE ? "" : levels(ours, credibleLevel);
    return Judgement.of(
        isWithinLastPlace(published.min(), ends.min())
            && isWithinLastPlace(published.max(), ends.max()),
        ours.text(ends),
        "Each end is within one unit of its last significant digit." + levels,
        "An end is off by more than one unit of its last significant digit." + levels);
  }

  /** A paper may not say which level its range is, so the other is shown too. */
  private static String levels(Recomputed ours, int used) {
    int other = used == 68 ? 95 : 68;
    Interval otherEnds = ours.interval(other);
    return " The verdict uses the central %s %%; the central value is %s%s."
        .formatted(
            used,
            ours.text(ours.value().median()),
            Double.isNaN(otherEnds.min())
                ? ""
                : ", and the central " + other + " % is " + ours.text(otherEnds));
  }

  private static Judgement bare(Quoted.Digits published, Interval ends, Recomputed ours) {
    return Judgement.of(
        isWithinLastPlace(published, ends.min()) && isWithinLastPlace(published, ends.max()),
        ours.text(ends),
        "It is within one unit of the last significant digit.",
        "It is off by more than one unit of the last significant digit.");
  }

  /** For a log, the share is that of the quantity itself. */
  private static Judgement about(double published, Interval ends, Recomputed ours) {
    double worst =
        Math.max(shareOff(published, ends.min(), ours), shareOff(published, ends.max(), ours));
    return Judgement.of(
        worst <= ABOUT_SHARE + SLACK,
        ours.text(ends),
        "It is within 15 %.",
        "It is off by " + Numbers.fixed(100 * worst, 0) + " %, which is more than 15 %.");
  }

  private static Judgement limit(Quoted.Limit published, Recomputed ours) {
    if (ours.status() != (published.upper() ? Status.UPPER_LIMIT : Status.LOWER_LIMIT)) {
      return new Judgement(
          Verdict.DIFFERS, ours.text(), "A limit was published, but this is no such limit.");
    }
    double bound = published.bound().value();
    double dex = ours.isLog() ? ours.limit() - bound : StrictMath.log10(ours.limit() / bound);
    return Judgement.of(
        Math.abs(dex) <= LIMIT_DEX + SLACK,
        ours.text(),
        "The limits are within 0.2 dex.",
        "The limits are more than 0.2 dex apart.");
  }

  private static double shareOff(double published, double value, Recomputed ours) {
    if (value == published) {
      return 0;
    }
    return Math.abs((ours.isLog() ? StrictMath.pow(10, value - published) : value / published) - 1);
  }

  private static boolean isWithinLastPlace(Quoted.Digits published, double value) {
    return Math.abs(value - published.value()) <= published.lastPlace() * (1 + SLACK);
  }

  /** What a single published number is compared with: one percentile, or both ends of a range. */
  private static Interval ends(Recomputed ours, ClaimSettings.Statistic statistic) {
    Percentiles value = ours.value();
    if (ours.status() == Status.RANGE && statistic == ClaimSettings.Statistic.MEDIAN) {
      return ours.interval(68);
    }
    double point =
        switch (statistic) {
          case P2_5 -> value.p2point5();
          case P16 -> value.p16();
          case MEDIAN -> value.median();
          case P84 -> value.p84();
          case P95 -> value.p95();
          case P97_5 -> value.p97point5();
        };
    return new Interval(point, point);
  }
}
