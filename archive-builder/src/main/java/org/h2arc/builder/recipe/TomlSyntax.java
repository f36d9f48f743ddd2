package org.h2arc.builder.recipe;

import java.util.List;
import java.util.regex.Pattern;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses TOML, and explains the slips that editors and habits from other formats cause. */
final class TomlSyntax {
  private static final String VALUE_START = "[=\\[,]\\s*";

  private static final Pattern EARLIER_LINE = Pattern.compile("(?<=at line )\\d{1,9}");

  private record Slip(Pattern sign, String advice) {
    Slip(String sign, String advice) {
      this(Pattern.compile(sign), advice);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(String.valueOf(TextFiles.UNREADABLE), TextFiles.UNREADABLE_ADVICE),
          new Slip("^\\s*```", "Remove the code fence."),
          new Slip(
              "^\\s*[\\d.][\\d.eE+-]*[\\s,;]+[+-]?[\\d.]",
              "This is a row of data. If the file is a spectrum, h2arc init writes a recipe for it."),
          new Slip(VALUE_START + "[“”‘’„]", "Use straight quotes, not curly ones."),
          new Slip("\"[^\"]*\\\\", "Write / between folders, or put the text in 'single quotes'."),
          new Slip("[−–—]\\s*\\d", "Type the minus sign as a plain hyphen."),
          new Slip("[\\p{Cf}\\p{Z}&&[^ ]]", "Retype the line: it holds an invisible character."),
          new Slip("=\\s*[+-]?\\d+,\\d", "Write decimals with a point, and lists in [brackets]."),
          new Slip(
              VALUE_START + "[+-]?(\\.\\d|\\d+\\.(?!\\d))",
              "Put a digit on both sides of the decimal point."),
          new Slip("=\\s*(?i:true|false|yes|no)\\s*(#|$)", "Write true or false, in lower case."),
          new Slip(
              "=\\s*[+-]?[\\d.]+\\s*[A-Za-z]", "Leave out the unit, or put text in \"quotes\"."),
          new Slip("^\\s*\\w+\\s*:", "Write key = value."),
          new Slip(
              "^\\s*\\[(component|mask|unmask|line|claim)]", "Use [[double brackets]] for each."),
          new Slip("=\\s*\\[?\\s*[A-Za-z/~<]", "Put text in \"quotes\"."));

  private TomlSyntax() {}

  static TomlParseResult parse(FoldedText folded, String label) {
    String text = folded.text();
    TomlParseResult toml = Toml.parse(text);
    if (!toml.hasErrors()) {
      return toml;
    }
    TomlParseError error = toml.errors().get(0);
    int line = error.position().line();
    String source =
        Excerpt.of(text.lines().skip(line - 1L).findFirst().orElse("").replace('\t', ' '));
    String cause =
        EARLIER_LINE
            .matcher(Excerpt.cause(error).replaceFirst("(?<=.), expected .*", ""))
            .replaceAll(
                earlier -> String.valueOf(folded.sourceLine(Integer.parseInt(earlier.group()))));
    throw new H2arcException(
        label
            + ", line "
            + folded.sourceLine(line)
            + ", column "
            + error.position().column()
            + ": not valid TOML ("
            + cause
            + "). "
            + advice(cause, source),
        error);
  }

  private static String advice(String cause, String source) {
    if (cause.contains("previously defined") && !source.strip().startsWith("[")) {
      return "Give each key once; a new [[component]] starts another component.";
    }
    return SLIPS.stream()
        .filter(slip -> slip.sign().matcher(source).find())
        .map(Slip::advice)
        .findFirst()
        .orElse(
            "A recipe holds key = value lines under [table] headings; check quotes and brackets.");
  }
}
