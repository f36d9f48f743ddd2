package org.h2arc.builder.recipe;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.builder.table.TextFiles;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Numbers;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** One value of a recipe, with the file, line and dotted key that an error about it names. */
record RecipeValue(Object content, String file, FoldedText source, int line, String key) {
  /** As written, for a path. */
  String verbatim() {
    if (!(content instanceof String text)) {
      throw wrongType("text in quotes");
    }
    if (text.indexOf(TextFiles.UNREADABLE) >= 0) {
      throw error(Excerpt.quoted(text) + " cannot be read. " + TextFiles.UNREADABLE_ADVICE);
    }
    return text;
  }

  String text() {
    return Normalizer.normalize(verbatim(), Normalizer.Form.NFC)
        .replaceAll("\\p{Zs}", " ")
        .replaceAll("[\\u200B\\uFEFF]", "")
        .strip();
  }

  /** Text, or a number written out without an exponent. */
  String textOrNumber() {
    return content instanceof Number
        ? new BigDecimal(Numbers.shortest(number())).stripTrailingZeros().toPlainString()
        : text();
  }

  double number() {
    if (content instanceof Number number && Double.isFinite(number.doubleValue())) {
      // Adding zero makes -0.0 the same setting as 0.
      return number.doubleValue() + 0.0;
    }
    throw wrongType(
        content instanceof String ? "a number, without quotes or a unit" : "a finite number");
  }

  int integer(int min, int max) {
    double number = number();
    if (number != Math.rint(number) || number < min || number > max) {
      throw wrongType("a whole number from " + min + " to " + max);
    }
    return (int) number;
  }

  boolean flag() {
    if (content instanceof Boolean flag) {
      return flag;
    }
    throw wrongType("true or false");
  }

  /** The items of a list, or this value alone. */
  List<RecipeValue> items() {
    if (!(content instanceof TomlArray array)) {
      return List.of(this);
    }
    return IntStream.range(0, array.size())
        .mapToObj(
            i ->
                new RecipeValue(
                    array.get(i),
                    file,
                    source,
                    source.sourceLine(array.inputPositionOf(i).line()),
                    key))
        .toList();
  }

  /** Runs a step whose refusals give only their cause, and puts this value's place before it. */
  <T> T placing(Supplier<T> step) {
    try {
      return step.get();
    } catch (H2arcException e) {
      throw new H2arcException(place() + ": " + e.getMessage(), e);
    }
  }

  String place() {
    return file + ", line " + line + ": " + key;
  }

  H2arcException error(String causeAndWayOut) {
    return new H2arcException(place() + ": " + causeAndWayOut);
  }

  H2arcException wrongType(String expected) {
    return new H2arcException(place() + " must be " + expected + ", not " + shown() + ".");
  }

  private String shown() {
    if (content instanceof String text) {
      return Excerpt.quoted(text);
    }
    if (content instanceof Double number && Double.isFinite(number)) {
      return Numbers.shortest(number);
    }
    if (content instanceof TomlArray array) {
      return "a list of " + array.size();
    }
    return content instanceof TomlTable ? "a table" : content.toString();
  }
}
