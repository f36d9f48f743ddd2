package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;

/** Holds docs/caveats.md to the codes that the program can raise. */
class NoticeCodesTest {
  /** A row of code, severity, cause and remedy. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z\\d-]+)` \\| `?([a-z]+)`? \\| [^|\n]+ \\| [^|\n]+ \\|$");

  @Test
  void thePageListsEveryCodeWithItsSeverityAndNoOther() {
    Stream<String> listed =
        ROW.matcher(Recipes.read(Repository.path("docs/caveats.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2));

    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(NoticeCode.values())
                .map(code -> code.label() + " " + code.severity().label())
                .toList());
  }
}
