package org.h2arc.builder.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.h2arc.builder.TestInputs.refusal;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.h2arc.builder.TestInputs;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

class FoldedTextTest {
  private static final String COMPONENT = "[[component]]\nname = 'A'\ncolumns = [\n17,\n";

  /** Unfolded, this takes the parser hours. */
  @Test
  void aRecipeOfCommentsAtTheLimitKeepsItsLineNumbers() {
    String idle = "# a comment\n\n".repeat(25_000);
    String recipe = "name = 's'\n" + idle + COMPONENT + idle + "%s]\n" + idle;

    assertThat(TestInputs.recipe(recipe.formatted("16"), Map.of()).components()).hasSize(1);
    refusal(() -> TestInputs.recipe(recipe.formatted("true"), Map.of())).contains("line 100006");
    refusal(() -> TestInputs.recipe(idle + "name = 's'\n" + idle + "name = 't'", Map.of()))
        .contains("line 100002", "line 50001");
  }

  @Test
  void foldingChangesNoValueAndCanBeUndone() {
    List<String> pieces =
        List.of(
            "\n",
            "# it's \"\"\"\n",
            "  #\uE0000\n",
            "%s = \"'''\" # '''\n",
            "%s = \"\\\"\\\"\\\"\"\n",
            "%s = '\\'\n",
            "%s = \"\"\"\n\n# in\n\n\\\"\"\"\n\n\n\"\"\"\"\n",
            "%s = ['''\n\n\n''''', '''\n#\n#\n''']\n");
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      String text =
          IntStream.range(0, 12)
              .mapToObj(i -> pieces.get(random.nextInt(pieces.size())).replace("%s", "k" + i))
              .collect(Collectors.joining());
      FoldedText folded = new FoldedText(text);

      assertThat(TomlSyntax.parse(folded, "r").toJson()).isEqualTo(Toml.parse(text).toJson());
      assertThat(folded.unfold(folded.text())).isEqualTo(text);
    }
  }
}
