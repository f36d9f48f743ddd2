package org.h2arc.artifacts.deposit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.store.Version;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.text.Terminal;

/**
 * Who made an analysis, and on what terms, as its recipes say.
 *
 * @param licence an SPDX identifier or a web address, or empty
 * @param doi without the resolver's address, or empty
 */
public record Credit(List<Author> authors, String licence, String doi) {
  private static final String ORCID_RESOLVER = "https://orcid.org/";

  /**
   * A person, whose name is written "Family, Given", or else a group. The other parts may be empty.
   */
  public record Author(String name, String orcid, String affiliation) {
    boolean isPerson() {
      return name.contains(",");
    }

    String familyName() {
      return name.split(",", 2)[0].strip();
    }

    String givenNames() {
      return name.split(",", 2)[1].strip();
    }

    String inReadingOrder() {
      return isPerson() ? givenNames() + " " + familyName() : name;
    }

    String orcidAddress() {
      return ORCID_RESOLVER + orcid;
    }
  }

  /**
   * Of all the version's recipes together: each author once, in the order of first mention.
   *
   * @throws H2arcException if two recipes give different licences or DOIs
   */
  public static Credit of(Version version) {
    Map<String, Author> authors = new LinkedHashMap<>();
    Map<String, String> sightlineByLicence = new LinkedHashMap<>();
    Map<String, String> sightlineByDoi = new LinkedHashMap<>();
    for (String sightline : version.info().sightlines()) {
      Inputs inputs = version.inputs(sightline);
      authors(inputs).forEach(author -> authors.putIfAbsent(author.name(), author));
      inputs
          .setting("licence")
          .ifPresent(value -> sightlineByLicence.putIfAbsent(value, sightline));
      inputs.setting("doi").ifPresent(value -> sightlineByDoi.putIfAbsent(value, sightline));
    }
    return new Credit(
        List.copyOf(authors.values()),
        agreed("licence", sightlineByLicence),
        agreed("doi", sightlineByDoi));
  }

  /** The recipe keys that no recipe gave. */
  public List<String> missingKeys() {
    return Stream.of(
            authors.isEmpty() ? "authors" : "",
            licence.isEmpty() ? "licence" : "",
            doi.isEmpty() ? "doi" : "")
        .filter(key -> !key.isEmpty())
        .toList();
  }

  /** On one line; empty if nothing was given. */
  public String line() {
    return Stream.of(
            authors.stream().map(Author::inReadingOrder).collect(Collectors.joining(", ")),
            doi.isEmpty() ? "" : "doi:" + doi,
            licence.isEmpty() ? "" : "Licence: " + licence)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  boolean licenceIsAddress() {
    return licence.contains("://");
  }

  String licenceAddress() {
    return licenceIsAddress() ? licence : "https://spdx.org/licenses/" + licence;
  }

  String doiAddress() {
    return "https://doi.org/" + doi;
  }

  private static List<Author> authors(Inputs inputs) {
    return IntStream.iterate(1, place -> place + 1)
        .mapToObj(place -> "authors." + place + ".")
        .takeWhile(prefix -> inputs.setting(prefix + "name").isPresent())
        .map(
            prefix ->
                new Author(
                    inputs.setting(prefix + "name").orElseThrow(),
                    inputs.setting(prefix + "orcid").orElse(""),
                    inputs.setting(prefix + "affiliation").orElse("")))
        .toList();
  }

  private static String agreed(String key, Map<String, String> sightlineByValue) {
    if (sightlineByValue.size() > 1) {
      throw new H2arcException(
          Terminal.safe(
              "The recipes disagree on %s: %s. A deposit has one; give the same in each, or give it in one only."
                  .formatted(
                      key,
                      sightlineByValue.entrySet().stream()
                          .limit(2)
                          .map(entry -> entry.getValue() + " has " + entry.getKey())
                          .collect(Collectors.joining(" and ")))));
    }
    return sightlineByValue.keySet().stream().findFirst().orElse("");
  }
}
