package org.h2arc.builder.spectrum;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.h2arc.builder.table.Column;

/** Whether a file says that its wavelengths are in air or in vacuum. */
final class Medium {
  private static final String VAC = "vac(?:uum)?";
  private static final Pattern TO_VACUUM =
      Pattern.compile(
          "\\b(?:(?:in)?to[- ]%1$s|air ?(?:2|to|->) ?%1$s|%1$s[- ](?:correct|conver)\\w*)\\b"
              .formatted(VAC));
  private static final Pattern TO_AIR =
      Pattern.compile("\\b(?:(?:in)?to[- ]air|%s ?(?:2|to|->) ?air)\\b".formatted(VAC));
  private static final Pattern DENIAL =
      Pattern.compile(
          "\\b(?:not?|never|without|uncorrected|omit\\w*|skipped|false|needs?|must|should)\\b|n't");
  private static final Pattern NAMED =
      Pattern.compile(
          "\\b((?:not?|non|rather than|instead of)[- ](?:in |the )?)?(air|%s)\\b(?![- ]?(?:mass|glow|temp|press))"
              .formatted(VAC));

  /** Keeps out a dewar's vacuum and the air in the dome. */
  private static final Pattern OF_WAVELENGTHS =
      Pattern.compile(
          "wave|lambda|λ|angstrom|helio|baryc|\\bin (air|vacuum)|^\\W*(air|vacuum)\\W*$");

  private Medium() {}

  /** None if nothing says, or the comments contradict each other. */
  static Optional<Boolean> isAir(Keywords header, Column column) {
    String name = Column.plain(column.name() + column.unit());
    String medium = header.word("AIRORVAC", "AIR_VAC", "MEDIUM", "WAVETYPE", "WAVE_TYP");
    String axis = header.word("CTYPE1");
    if (name.contains("vac") || medium.startsWith("VAC")) {
      return Optional.of(false);
    }
    if (name.contains("air")
        || name.startsWith("awav")
        || medium.startsWith("AIR")
        || axis.startsWith("AWAV")
        || header.word("TUCD" + column.number()).contains("OBS.ATMOS")) {
      return Optional.of(true);
    }
    Set<Boolean> commented =
        Stream.concat(header.comments().stream(), header.text("TCOMM" + column.number()).stream())
            .flatMap(comment -> Stream.of(comment.toLowerCase(Locale.ROOT).split(";|\\.(?!\\d)")))
            .flatMap(Medium::saysAir)
            .collect(Collectors.toSet());
    boolean vacuumByConvention =
        axis.matches("WAVE(-.*)?")
            || Pipelines.isUvesPopler(header)
            || Pipelines.isPypeIt(header)
            || Pipelines.isHubble(header);
    return header
        .flag("VACUUM")
        .map(vacuum -> !vacuum)
        .or(() -> header.flag("AIR"))
        .or(() -> commented.stream().findFirst().filter(only -> commented.size() == 1))
        .or(() -> Optional.of(false).filter(air -> commented.isEmpty() && vacuumByConvention));
  }

  /** What each part of one sentence says. A conversion that was not made says the opposite. */
  private static Stream<Boolean> saysAir(String sentence) {
    boolean toVacuum = TO_VACUUM.matcher(sentence).find();
    if (toVacuum != TO_AIR.matcher(sentence).find()) {
      return Stream.of(toVacuum == DENIAL.matcher(sentence).find());
    }
    if (!OF_WAVELENGTHS.matcher(sentence).find()) {
      return Stream.empty();
    }
    return NAMED
        .matcher(sentence)
        .results()
        .map(word -> word.group(2).equals("air") == (word.group(1) == null));
  }
}
