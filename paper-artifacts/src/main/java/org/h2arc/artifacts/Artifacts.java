package org.h2arc.artifacts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.artifacts.Catalogue.Need;
import org.h2arc.artifacts.Catalogue.Scope;
import org.h2arc.artifacts.subject.Subject;
import org.h2arc.artifacts.table.ResultsTable;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.Sightline;
import org.h2arc.store.model.VersionInfo;

/** Every figure, table and data file of one sightline. Thread-safe, and cheap to make. */
public final class Artifacts {

  /** A figure or table whose inputs the archive lacks, with the reason in one line. */
  public record Skipped(Kind kind, String component, String reason) {}

  private final List<Artifact> all;
  private final List<Skipped> skipped;

  private Artifacts(List<Artifact> all, List<Skipped> skipped) {
    this.all = List.copyOf(all);
    this.skipped = List.copyOf(skipped);
  }

  public static Artifacts of(VersionInfo version, Sightline sightline) {
    List<Artifact> all = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    String sightlineStem = FileStems.among(version.sightlines(), sightline.name());
    List<String> everyName = names(sightline, Scope.COMPONENT_OR_SUM);
    for (Kind kind : Kind.values()) {
      Catalogue.Entry entry = Catalogue.entry(kind);
      for (String name : names(sightline, entry.scope())) {
        Subject subject = new Subject(version, sightline, name);
        Optional<Need> unmet =
            entry.needs().stream().filter(need -> !need.met().test(subject)).findFirst();
        if (unmet.isEmpty()) {
          String id = kind.stem() + (name.isEmpty() ? "" : "_" + FileStems.among(everyName, name));
          Subject doubted = subject.withCaveats(Doubts.of(kind, subject));
          all.add(
              new Artifact(
                  kind, doubted.stamp(), id, sightlineStem, entry.content().apply(doubted)));
        } else if (kind.group() != Kind.Group.DATA) {
          skipped.add(new Skipped(kind, name, unmet.get().reason()));
        }
      }
    }
    return new Artifacts(all, skipped);
  }

  private static List<String> names(Sightline sightline, Scope scope) {
    Stream<String> components = sightline.components().stream().map(Component::name);
    return switch (scope) {
      case SIGHTLINE -> List.of("");
      case COMPONENT -> components.toList();
      case COMPONENT_OR_SUM ->
          Stream.concat(components, ResultsTable.components(sightline.summary()).stream())
              .distinct()
              .toList();
    };
  }

  /** In the order of {@link Kind}, then of the components. */
  public List<Artifact> all() {
    return all;
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  /** The component is empty for an artifact of the whole sightline. */
  public Optional<Artifact> find(Kind kind, String component) {
    return all.stream()
        .filter(artifact -> artifact.kind() == kind && artifact.component().equals(component))
        .findFirst();
  }
}
