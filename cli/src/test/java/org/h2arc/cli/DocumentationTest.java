package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2arc.builder.recipe.RecipeKeys;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

class DocumentationTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern SHELL_BLOCK =
      Pattern.compile("(?s)```(?:sh|bash|console)\n(.*?)```");
  private static final Pattern INVOCATION =
      Pattern.compile("(?m)^(?:\\$ )?(?:\\./)?h2arc ([^#>|\n]*)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  private final String commands = Recipes.read(Repository.path("docs/commands.md"));

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Repository.path("docs"))) {
      List<Path> pages = docs.filter(file -> file.toString().endsWith(".md")).sorted().toList();
      return Stream.concat(Stream.of(Repository.path("README.md")), pages.stream());
    }
  }

  @ParameterizedTest
  @MethodSource("org.h2arc.cli.MainTest#commands")
  void commandHasSectionWithEveryOption(String command) {
    String heading = "\n## " + command + "\n";
    assertThat(commands).contains(heading);
    String section = commands.substring(commands.indexOf(heading) + 1).split("\n## ")[0];

    assertThat(Main.commandLine().getSubcommands().get(command).getCommandSpec().options())
        .filteredOn(option -> !option.inherited())
        .flatMap(option -> List.of(option.names()))
        .allSatisfy(name -> assertThat(section).containsPattern("[`\\[ ]" + name + "\\b"));
  }

  @Test
  void commonOptionsAreDocumented() {
    assertThat(Main.commandLine().getCommandSpec().options())
        .map(OptionSpec::longestName)
        .allSatisfy(name -> assertThat(commands).contains("`" + name + "`"));
  }

  @Test
  void everyRecipeKeyIsDocumented() {
    String pages =
        Recipes.read(Repository.path("docs/recipe.md"))
            + Recipes.read(Repository.path("docs/recipe-interpretation.md"));

    assertThat(RecipeKeys.all()).filteredOn(key -> !pages.contains("`" + key + "`")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsInShellBlocksParse(Path page) {
    List<String> lines =
        matches(SHELL_BLOCK, Recipes.read(page))
            .flatMap(block -> matches(INVOCATION, block.group(1).replace("\\\n", " ")))
            .map(line -> line.group(1))
            .toList();
    for (String line : lines) {
      String[] args = matches(WORD, line).map(MatchResult::group).toArray(String[]::new);
      assertThatCode(() -> Main.commandLine().parseArgs(args)).as(line).doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link : matches(LINK, Recipes.read(page)).toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static Stream<String> anchors(Path page) {
    return matches(HEADING, Recipes.read(page))
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'));
  }

  private static Stream<MatchResult> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results();
  }
}
