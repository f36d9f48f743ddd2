package org.h2arc.builder.recipe;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.builder.table.Excerpt;
import org.h2arc.store.error.H2arcException;
import org.tomlj.TomlTable;

/**
 * Records a recipe's authors, licence and DOI as settings. Only {@code h2arc publish} reads them.
 */
final class CreditReader {
  static final List<String> AUTHOR_KEYS = List.of("name", "orcid", "affiliation");

  /** The SPDX identifiers of the licences under which data are usually shared. */
  private static final List<String> LICENCES =
      List.of(
          "CC-BY-4.0",
          "CC0-1.0",
          "CC-BY-SA-4.0",
          "CC-BY-NC-4.0",
          "CC-BY-NC-SA-4.0",
          "CC-BY-ND-4.0",
          "CC-BY-NC-ND-4.0",
          "CC-BY-3.0",
          "ODC-By-1.0",
          "ODbL-1.0",
          "PDDL-1.0",
          "MIT",
          "BSD-2-Clause",
          "BSD-3-Clause",
          "Apache-2.0",
          "GPL-3.0-only",
          "GPL-3.0-or-later");

  private static final Pattern DOI =
      Pattern.compile(
          "(?i)(?:(?:https?://)?(?:dx\\.)?doi\\.org/|doi:\\s*)?(10\\.\\d{4,9}(?:\\.\\d+)?/[\\w:/.()-]+)");
  private static final Pattern ORCID =
      Pattern.compile("(?i)(?:(?:https?://)?orcid\\.org/)?((?:\\d{4}-){3}\\d{3}[\\dX])");

  private CreditReader() {}

  static void record(RecipeDocument document) {
    RecipeTable recipe = document.root();
    recipe.parsed("licence", CreditReader::licence, text -> text);
    recipe.parsed("doi", CreditReader::doi, text -> text);
    document.markRead(document.toml(), "authors");
    List<RecipeValue> authors =
        document.peek(document.toml(), "", "authors").map(RecipeValue::items).orElse(List.of());
    for (int i = 0; i < authors.size(); i++) {
      RecipeValue author = authors.get(i);
      String prefix = "authors." + (i + 1) + ".";
      if (author.content() instanceof TomlTable table) {
        RecipeTable details = new RecipeTable(document, table, "authors.", prefix, author.line());
        details.requiredText("name");
        details.parsed("name", CreditReader::name, text -> text);
        details.parsed("orcid", CreditReader::orcid, text -> text);
        details.text("affiliation");
      } else {
        String name = author.text();
        document.record(prefix + "name", author.placing(() -> name(name)));
      }
    }
  }

  private static String name(String text) {
    List<String> parts = List.of(text.split(",", -1));
    boolean suffixed = parts.size() == 3 && parts.get(2).strip().matches("[JS]r\\.?|[IV]+");
    if (text.contains(";")
        || (parts.size() > 2 && !suffixed)
        || parts.stream().anyMatch(String::isBlank)) {
      throw new H2arcException(
          Excerpt.quoted(text)
              + " is not one name. List each author apart, as in [\"Family, Given\", \"A Team\"].");
    }
    return text;
  }

  private static String licence(String text) {
    if (text.matches("https?://[^\\s\"<>]+")) {
      return text;
    }
    return LICENCES.stream()
        .filter(text.replace(' ', '-')::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new H2arcException(
                    Excerpt.quoted(text)
                        + " is not a licence that h2arc knows. Give an SPDX identifier such as CC-BY-4.0, CC0-1.0 or MIT,"
                        + " or the licence's web address."));
  }

  private static String doi(String text) {
    Matcher doi = DOI.matcher(text);
    if (!doi.matches()) {
      throw new H2arcException(
          Excerpt.quoted(text) + " is not a DOI. One looks like 10.5281/zenodo.1234567.");
    }
    return doi.group(1);
  }

  /** The last character is a check digit, by ISO 7064 MOD 11-2. */
  private static String orcid(String text) {
    Matcher orcid = ORCID.matcher(text);
    if (!orcid.matches()) {
      throw new H2arcException(
          Excerpt.quoted(text) + " is not an ORCID iD, which is four groups of four digits.");
    }
    String id = orcid.group(1).toUpperCase(Locale.ROOT);
    int sum =
        id.replace("-", "")
            .chars()
            .map(c -> c == 'X' ? 10 : c - '0')
            .reduce(0, (total, digit) -> 2 * total + digit);
    if (sum % 11 != 1) {
      throw new H2arcException(
          "the ORCID iD " + id + " fails its check digit. Look for a mistyped digit.");
    }
    return id;
  }
}
