package org.h2arc.artifacts;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.h2arc.artifacts.table.ResultsTable;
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
    List<String> components = ResultsTable.components(sightline.summary());
    for (String component : components) {
      all.add(
          new Artifact(
              Kind.PROPERTIES,
              component,
              Kind.PROPERTIES.stem() + "_" + FileStems.among(components, component),
              FileStems.among(version.sightlines(), sightline.name()),
              new Artifact.Content(
                  List.of(Format.CSV),
                  () -> ResultsTable.table(sightline.summary(), component).title(),
                  format ->
                      ResultsTable.csv(List.of(sightline.summary()))
                          .getBytes(StandardCharsets.UTF_8))));
    }
    return new Artifacts(all, List.of());
  }

  /** In the order of {@link Kind}, then of the components. */
  public List<Artifact> all() {
    return all;
  }

  public List<Skipped> skipped() {
    return skipped;
  }

  public Optional<Artifact> find(String id) {
    return all.stream().filter(artifact -> artifact.id().equals(id)).findFirst();
  }

  /** The component is empty for an artifact of the whole sightline. */
  public Optional<Artifact> find(Kind kind, String component) {
    return all.stream()
        .filter(artifact -> artifact.kind() == kind && artifact.component().equals(component))
        .findFirst();
  }
}
