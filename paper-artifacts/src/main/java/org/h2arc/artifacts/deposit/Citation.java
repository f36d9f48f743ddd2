package org.h2arc.artifacts.deposit;

import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.json.Json;
import org.h2arc.store.text.Terminal;

/** CITATION.cff, in the Citation File Format 1.2.0. Any JSON string is a YAML one. */
final class Citation {
  private Citation() {}

  static String of(Deposit deposit) {
    Credit credit = deposit.credit();
    List<String> lines = new ArrayList<>();
    lines.add("cff-version: 1.2.0");
    lines.add(entry("message", "If you use these results, please cite them as below."));
    lines.add("type: dataset");
    lines.add(entry("title", deposit.title()));
    lines.add(entry("abstract", deposit.description()));
    lines.add("authors:");
    credit.authors().forEach(author -> lines.add("  - " + String.join("\n    ", author(author))));
    if (credit.authors().isEmpty()) {
      // The format requires an author, and its guide gives this one for none.
      lines.add("  - " + entry("name", "anonymous"));
    }
    lines.add(entry("version", Integer.toString(deposit.front().number())));
    lines.add(entry("date-released", deposit.date().toString()));
    if (!credit.doi().isEmpty()) {
      lines.add(entry("doi", credit.doi()));
    }
    if (!credit.licence().isEmpty()) {
      lines.add(entry(credit.licenceIsAddress() ? "license-url" : "license", credit.licence()));
    }
    lines.add("identifiers:");
    lines.add("  - type: other");
    lines.add("    " + entry("value", "sha256:" + deposit.front().digest()));
    lines.add("    " + entry("description", "The digest of this version of the archive"));
    return String.join("\n", lines) + "\n";
  }

  private static List<String> author(Credit.Author author) {
    List<String> entries = new ArrayList<>();
    if (author.isPerson()) {
      entries.add(entry("family-names", author.familyName()));
      entries.add(entry("given-names", author.givenNames()));
      if (!author.affiliation().isEmpty()) {
        entries.add(entry("affiliation", author.affiliation()));
      }
    } else {
      entries.add(entry("name", author.name()));
    }
    if (!author.orcid().isEmpty()) {
      entries.add(entry("orcid", author.orcidAddress()));
    }
    return entries;
  }

  private static String entry(String key, String value) {
    return key + ": " + Json.text(Terminal.safe(value));
  }
}
