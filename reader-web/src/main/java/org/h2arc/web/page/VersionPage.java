package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.h2arc.artifacts.table.ResultFormat;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.Version;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Summary;
import org.h2arc.store.model.VersionInfo;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.ResultListing;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.route.Notation;
import org.h2arc.web.route.Route;
import org.jspecify.annotations.Nullable;

/** The sightlines of a version, and the recipes that failed. It reads only their summaries. */
public final class VersionPage extends Page {
  /** Up to this many sightlines are set out in full, rather than listed. */
  private static final int FEW = 3;

  private final VersionInfo info;
  private final List<Summary> summaries;

  /** A component that was analysed, or a sightline that has none. */
  private record Row(Summary summary, @Nullable Cloud cloud) {
    String caveats() {
      return Caveats.codes(
          Caveats.of(summary)
              .beside(
                  Stream.of(Quantities.TOTAL_COLUMN, Quantities.temperature(1))
                      .flatMap(quantity -> result(quantity).stream())
                      .toList()));
    }

    Optional<Result> result(String quantity) {
      return cloud == null ? Optional.empty() : summary.headline(cloud.name(), quantity);
    }
  }

  private VersionPage(Visit visit) {
    super(visit);
    Version version = visit.version();
    info = version.info();
    summaries =
        info.sightlines().stream().map(name -> visit.archive().summary(version, name)).toList();
  }

  /** People are spared a list of one. Programs always get the list. */
  static Page orItsOnlySightline(Visit visit) {
    VersionInfo info = visit.version().info();
    if (visit.link().notation() == Notation.HTML
        && info.sightlines().size() == 1
        && info.failures().isEmpty()) {
      return overview(visit, info.sightlines().get(0));
    }
    return new VersionPage(visit);
  }

  @Override
  public Text title() {
    return Text.of("Molecular hydrogen along %s", Words.count(summaries.size(), "sightline"));
  }

  @Override
  public List<String> simulated() {
    return summaries.stream().filter(Summary::simulated).map(Summary::name).toList();
  }

  /** None where there are many. */
  public List<SightlinePage> overviews() {
    return summaries.size() > FEW
        ? List.of()
        : info.sightlines().stream().map(name -> overview(visit, name)).toList();
  }

  public PageTable<?> sightlines() {
    List<Row> rows = new ArrayList<>();
    for (Summary summary : summaries) {
      List<Cloud> analysed = SightlinePage.analysed(summary);
      analysed.forEach(cloud -> rows.add(new Row(summary, cloud)));
      if (analysed.isEmpty()) {
        rows.add(new Row(summary, null));
      }
    }
    return new PageTable<>("sightlines", rows)
        .text("sightline", "Sightline", row -> row.summary.name())
        .linked(row -> visit.to(Route.SIGHTLINE).with("sightline", row.summary.name()))
        .text("component", "Component", row -> row.cloud == null ? null : row.cloud.name())
        .number(
            "velocity_kms",
            "*v* [km s^{−1}]",
            0,
            row -> row.cloud == null ? null : row.cloud.bestVelocityKms())
        .text("frame", "Frame", row -> row.summary.frame())
        .shown(row -> Text.of(row.summary.frame() == Frame.LSR ? "LSR" : "heliocentric"))
        .with(table -> headline(table, Quantities.TOTAL_COLUMN))
        .with(table -> headline(table, Quantities.temperature(1)))
        .number("warnings", "Warnings", 0, row -> row.summary.warnings().size())
        .text("simulated", "Data", row -> row.summary.simulated())
        .shown(row -> Text.of(row.summary.simulated() ? "simulated" : ""))
        .badged(row -> "simulated")
        .text("caveats", "Caveats", Row::caveats);
  }

  public PageTable<VersionInfo.Failure> failures() {
    return new PageTable<>("failures", info.failures())
        .text("recipe", "Recipe", VersionInfo.Failure::recipe)
        .text("message", "Why it failed", VersionInfo.Failure::message)
        .styled("prose");
  }

  @Override
  List<Tabular> tables() {
    return List.of(new ResultListing(summaries), sightlines(), failures());
  }

  @Override
  void describe(Json json) {
    json.put("created", info.created().toString()).put("note", info.note());
  }

  private static SightlinePage overview(Visit visit, String sightline) {
    return new SightlinePage(visit.at(visit.to(Route.SIGHTLINE).with("sightline", sightline)));
  }

  private static PageTable<Row> headline(PageTable<Row> table, String quantity) {
    return Results.column(
        table, quantity, ResultFormat.label(quantity), Row::summary, row -> row.result(quantity));
  }
}
