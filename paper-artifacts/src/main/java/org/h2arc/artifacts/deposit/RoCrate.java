package org.h2arc.artifacts.deposit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.VersionInfo;

/** The metadata file of RO-Crate 1.1: a flat list of entities that refer to each other by id. */
final class RoCrate {
  private static final String SPECIFICATION = "https://w3id.org/ro/crate/1.1";
  private static final String ROOT = "./";

  private final Deposit deposit;
  private final List<Json> graph = new ArrayList<>();
  private final List<Json> parts = new ArrayList<>();

  private RoCrate(Deposit deposit) {
    this.deposit = deposit;
  }

  static String of(Deposit deposit) {
    return Json.indented(
            new Json()
                .put("@context", SPECIFICATION + "/context")
                .put("@graph", new RoCrate(deposit).graph()))
        + "\n";
  }

  private List<Json> graph() {
    entity(Deposit.CRATE, "CreativeWork")
        .put("conformsTo", reference(SPECIFICATION))
        .put("about", reference(ROOT));
    Json root =
        entity(ROOT, "Dataset")
            .put("name", deposit.title())
            .put("description", deposit.description())
            .put("datePublished", deposit.date().toString())
            .put("version", Integer.toString(deposit.front().number()))
            .put("mainEntity", reference(deposit.archive()))
            .put("hasPart", parts);
    addCredit(root, deposit.credit());
    file(
        deposit.archive(),
        "The h2arc archive, an H2 database with every version",
        "application/octet-stream");
    file(Deposit.FRONT_PAGE, "The front page of the website", "text/html");
    part(Deposit.SITE + "/", "Dataset", "The website: pages, figures, tables and data");
    file(Deposit.README, "What this is, and how to verify it", "text/markdown");
    file(Deposit.CITATION, "How to cite it", "application/yaml");
    file(Deposit.CHECKSUMS, "The SHA-256 of every other file", "text/plain");
    for (Deposit.Program program : deposit.programs()) {
      file(program.file(), "The program h2arc " + program.version(), "application/java-archive");
    }
    deposit.versions().stream()
        .map(VersionInfo::programVersion)
        .distinct()
        .forEach(
            version ->
                entity(programId(version), "SoftwareApplication")
                    .put("name", "h2arc")
                    .put("version", version));
    root.put("mentions", deposit.versions().stream().map(this::addBuild).toList());
    return graph;
  }

  private void addCredit(Json root, Credit credit) {
    if (credit.licence().isEmpty()) {
      root.put("license", "No licence was stated.");
    } else {
      root.put("license", reference(credit.licenceAddress()));
      entity(credit.licenceAddress(), "CreativeWork").put("name", credit.licence());
    }
    if (!credit.doi().isEmpty()) {
      root.put("identifier", credit.doiAddress());
    }
    List<String> affiliations =
        credit.authors().stream()
            .map(Credit.Author::affiliation)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<Json> authors = new ArrayList<>();
    for (Credit.Author author : credit.authors()) {
      String id =
          author.orcid().isEmpty() ? "#author-" + (authors.size() + 1) : author.orcidAddress();
      Json entity =
          entity(id, author.isPerson() ? "Person" : "Organization")
              .put("name", author.inReadingOrder());
      if (author.isPerson()) {
        entity.put("familyName", author.familyName()).put("givenName", author.givenNames());
      }
      if (!author.affiliation().isEmpty()) {
        entity.put(
            "affiliation", reference("#affiliation-" + affiliations.indexOf(author.affiliation())));
      }
      authors.add(reference(id));
    }
    affiliations.forEach(
        name ->
            entity("#affiliation-" + affiliations.indexOf(name), "Organization").put("name", name));
    if (!authors.isEmpty()) {
      root.put("author", authors);
    }
  }

  /** A version is the act of building it, from its recipes and by its program. */
  private Json addBuild(VersionInfo version) {
    String id = "#version-" + version.number();
    String recipes = Deposit.recipes(version) + "/";
    part(recipes, "Dataset", "The recipes and inputs of version " + version.number());
    entity(id, "CreateAction")
        .put(
            "name",
            "Version " + version.number() + (version.note().isEmpty() ? "" : ": " + version.note()))
        .put("identifier", "sha256:" + version.digest())
        .put("endTime", version.created().truncatedTo(ChronoUnit.SECONDS).toString())
        .put("instrument", reference(programId(version.programVersion())))
        .put("object", reference(recipes))
        .put("result", reference(deposit.archive()));
    return reference(id);
  }

  private void file(String path, String name, String mediaType) {
    part(path, "File", name).put("encodingFormat", mediaType);
  }

  private Json part(String path, String type, String name) {
    parts.add(reference(path));
    return entity(path, type).put("name", name);
  }

  private Json entity(String id, String type) {
    Json entity = reference(id).put("@type", type);
    graph.add(entity);
    return entity;
  }

  private static String programId(String version) {
    return "#h2arc-" + URLEncoder.encode(version, UTF_8);
  }

  private static Json reference(String id) {
    return new Json().put("@id", id);
  }
}
