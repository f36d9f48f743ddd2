package org.h2arc.store.diff;

import static org.h2arc.migrations.jooq.Tables.NOTICE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.h2arc.store.StoredRow;

/**
 * Compares the notices of release 1.0.0, which have no codes, with coded ones that may be worded
 * otherwise. Each sentence that 1.0.0 could write is listed with the code of its cause. So a notice
 * that fits no sentence was altered, one whose cause or numbers are not found again is false, and a
 * cause without its sentence was deleted.
 */
@API(status = API.Status.INTERNAL)
public final class FormerNotices {
  /**
   * A line of {@code notices-1.0.0.txt}, which explains the fields.
   *
   * @param text its groups are the facts that today's notice repeats
   */
  private record Sentence(
      String kind,
      String stage,
      List<String> codes,
      boolean mayBeGone,
      boolean mayBeNew,
      Pattern text) {
    static Sentence parse(String line) {
      String[] fields = line.split(" *\\| *", 5);
      String text =
          HOLE.matcher(Pattern.quote(fields[4]))
              .replaceAll(hole -> Matcher.quoteReplacement("\\E" + pattern(hole.group(1)) + "\\Q"));
      return new Sentence(
          fields[0],
          fields[1],
          fields[2].isEmpty() ? List.of() : List.of(fields[2].split(" ")),
          fields[3].contains("gone"),
          fields[3].contains("new"),
          Pattern.compile(
              (fields[1].equals("spectrum") ? "(?:Segments? .+: )?" : "") + text, Pattern.DOTALL));
    }

    private static String pattern(String hole) {
      return switch (hole) {
        case "" -> "(.+?)";
        case "*" -> ".*?";
        default -> "(?:" + hole + ")";
      };
    }

    /** None if the notice is not this sentence. */
    Optional<List<String>> facts(StoredRow notice) {
      Matcher match = text.matcher(notice.get(NOTICE.MESSAGE));
      return notice.get(NOTICE.KIND).equals(kind)
              && notice.get(NOTICE.STAGE).equals(stage)
              && match.matches()
          ? Optional.of(
              IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group).toList())
          : Optional.empty();
    }

    boolean became(StoredRow notice) {
      return codes.contains(notice.text(NOTICE.CODE.getName()));
    }
  }

  private static final Pattern HOLE = Pattern.compile("\\{([^}]*)}");

  private static final List<Sentence> SENTENCES =
      FirstRelease.lines("notices-1.0.0.txt").stream().map(Sentence::parse).toList();

  private FormerNotices() {}

  /** The codes of the causes that 1.0.0 knew. */
  public static Set<String> codes() {
    return SENTENCES.stream()
        .flatMap(sentence -> sentence.codes().stream())
        .collect(Collectors.toSet());
  }

  /** One side has no codes. */
  static void compare(Pair<List<StoredRow>> notices, TableReport report) {
    boolean isOldFirst = notices.old().stream().noneMatch(FormerNotices::hasCode);
    List<StoredRow> former = new ArrayList<>(isOldFirst ? notices.old() : notices.now());
    List<StoredRow> coded = new ArrayList<>(isOldFirst ? notices.now() : notices.old());
    Function<Pair<StoredRow>, Pair<StoredRow>> inOrder =
        pair -> isOldFirst ? pair : new Pair<>(pair.after(), pair.before());
    for (Pair<StoredRow> same :
        new Pair<>(former, coded).<StoredRow>match(rows -> rows, FormerNotices::words)) {
      if (same.isMatched()) {
        former.remove(same.old());
        coded.remove(same.now());
      }
    }
    Set<StoredRow> successors = new HashSet<>();
    List<StoredRow> unexplained = new ArrayList<>();
    for (StoredRow notice : former) {
      List<StoredRow> reworded = coded.stream().filter(today -> succeeds(notice, today)).toList();
      successors.addAll(reworded);
      reworded.forEach(today -> report.add(inOrder.apply(new Pair<>(notice, today)), true));
      if (reworded.isEmpty()) {
        unexplained.add(notice);
      }
    }
    coded.removeAll(successors);
    for (StoredRow notice : unexplained) {
      StoredRow changed =
          coded.stream().filter(today -> shareACause(notice, today)).findFirst().orElse(null);
      coded.remove(changed);
      report.add(
          inOrder.apply(new Pair<>(notice, changed)),
          changed == null && sentence(notice).filter(Sentence::mayBeGone).isPresent());
    }
    coded.forEach(notice -> report.add(inOrder.apply(new Pair<>(null, notice)), !wasKnown(notice)));
  }

  private static boolean hasCode(StoredRow notice) {
    return !notice.text(NOTICE.CODE.getName()).isEmpty();
  }

  private static List<String> words(StoredRow notice) {
    return List.of(
        notice.get(NOTICE.KIND),
        notice.get(NOTICE.STAGE),
        notice.get(NOTICE.COMPONENT),
        withoutAveraged(notice.get(NOTICE.MESSAGE)));
  }

  /** Warnings about the grid list the models that they concern, and 1.0.0 had only three. */
  private static String withoutAveraged(String text) {
    return text.replace("(every model)", "(independent, same, increasing b)")
        .replace(", averaged b)", " b)")
        .replaceFirst(" and J = [\\d, ]+ \\(averaged b\\)", "");
  }

  private static Optional<Sentence> sentence(StoredRow notice) {
    return SENTENCES.stream().filter(sentence -> sentence.facts(notice).isPresent()).findFirst();
  }

  private static boolean shareACause(StoredRow former, StoredRow today) {
    return former.get(NOTICE.COMPONENT).equals(today.get(NOTICE.COMPONENT))
        && sentence(former)
            .filter(
                sentence -> sentence.became(today) || sentence(today).equals(Optional.of(sentence)))
            .isPresent();
  }

  /** Where the sentence has not been reworded, nothing but the same words will do. */
  private static boolean succeeds(StoredRow former, StoredRow today) {
    String text = today.get(NOTICE.MESSAGE);
    return shareACause(former, today)
        && sentence(today).filter(sentence -> sentence.became(today)).isEmpty()
        && sentence(former)
            .flatMap(sentence -> sentence.facts(former))
            .filter(facts -> facts.stream().allMatch(fact -> states(text, fact)))
            .isPresent();
  }

  /** As a whole: not as part of a longer number or of a longer list of levels. */
  private static boolean states(String text, String fact) {
    return Pattern.compile("(?<![\\d.]|\\b\\d, )" + Pattern.quote(fact) + "(?!\\.?\\d|, \\d\\b)")
        .matcher(text)
        .find();
  }

  /** Whether 1.0.0 gave a notice wherever this one is given. */
  private static boolean wasKnown(StoredRow today) {
    if (withoutAveraged(today.get(NOTICE.MESSAGE)).contains("(averaged b)")) {
      return false;
    }
    List<Sentence> sentences =
        SENTENCES.stream().filter(sentence -> sentence.became(today)).toList();
    return sentences.isEmpty()
        ? !hasCode(today) && sentence(today).isPresent()
        : sentences.stream().noneMatch(Sentence::mayBeNew);
  }
}
