package org.h2arc.web.page;

import java.util.List;
import org.h2arc.artifacts.Artifact;
import org.h2arc.artifacts.Artifacts;
import org.h2arc.artifacts.Format;
import org.h2arc.artifacts.Kind;
import org.h2arc.artifacts.text.Text;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.route.Link;
import org.h2arc.web.route.Route;

/** The paper's figures, tables and data files, in every format. */
public final class ArtifactsPage extends Page {
  private final Artifacts artifacts;

  private record File(Artifact artifact, Format format) {}

  ArtifactsPage(Visit visit) {
    super(visit);
    artifacts = visit.artifacts();
  }

  public static Link link(Visit visit, Artifact artifact, Format format) {
    return visit
        .to(Route.ARTIFACT_FILE)
        .with("figure", artifact.id())
        .with("extension", format.extension());
  }

  /** Such as "Figure 2.", or nothing for a figure that the paper lacks. */
  public static String number(Artifact artifact) {
    String title = artifact.kind().title();
    return title.contains(":") ? title.substring(0, title.indexOf(':')) + "." : "";
  }

  @Override
  public Text title() {
    return Text.of("Tables and figures");
  }

  public List<Artifact> in(Kind.Group group) {
    return artifacts.all().stream().filter(artifact -> artifact.kind().group() == group).toList();
  }

  public PageTable<Artifacts.Skipped> skipped() {
    return new PageTable<>("skipped", artifacts.skipped())
        .text("title", "Left out", skipped -> skipped.kind().title())
        .text("component", "Component", Artifacts.Skipped::component)
        .text("reason", "Why", Artifacts.Skipped::reason)
        .styled("prose");
  }

  @Override
  List<Tabular> tables() {
    List<File> files =
        artifacts.all().stream()
            .flatMap(artifact -> artifact.formats().stream().map(f -> new File(artifact, f)))
            .toList();
    return List.of(
        new PageTable<>("files", files)
            .data("figure", file -> file.artifact.id())
            .data("title", file -> file.artifact.kind().title())
            .data("component", file -> file.artifact.component())
            .data("extension", file -> file.format.extension())
            .data("url", file -> link(visit, file.artifact, file.format).href()),
        skipped());
  }
}
