package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.json.Json;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Claim;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Observation;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SkyPosition;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.ResultListing;
import org.h2arc.web.data.Tabular;

/** The overview of one sightline: what was found, Table 1, the claims and the warnings. */
public final class SightlinePage extends Page {
  private final Summary summary;

  SightlinePage(Visit visit) {
    super(visit);
    summary = visit.summary();
  }

  @Override
  public Text title() {
    return Text.of("Molecular hydrogen toward %s", summary.name());
  }

  public Summary summary() {
    return summary;
  }

  /** What was observed, where, and how it was analysed. */
  public Text byline() {
    List<Text> facts = new ArrayList<>();
    SkyPosition position = summary.position();
    if (position != null) {
      facts.add(
          Text.of(
              "RA %s°, Dec %s°",
              PageTable.fixed(position.raDeg(), 4), PageTable.fixed(position.decDeg(), 4)));
    }
    if (summary.redshift() != 0) {
      facts.add(Text.of("*z* = %s", Numbers.shortest(summary.redshift())));
    }
    Observation observation = visit.sightline().observation();
    if (observation != null) {
      facts.add(Text.literal(observation.instrument()));
      facts.add(Text.literal(Words.count(observation.segments().size(), "segment")));
    }
    Spectroscopy spectroscopy = visit.sightline().spectroscopy();
    if (spectroscopy != null) {
      facts.add(Text.of("%s method", spectroscopy.method().label()));
    }
    return Text.join(" · ", facts);
  }

  public List<Cloud> analysed() {
    return analysed(summary);
  }

  /** One sentence on a component: whether H2 is there, and on what evidence. */
  public Text finding(Cloud cloud) {
    double velocityKms = cloud.bestVelocityKms();
    Text place =
        Double.isNaN(velocityKms)
            ? Text.EMPTY
            : Text.of(" at %s = %s km s^{−1}", velocity(summary), PageTable.fixed(velocityKms, 0));
    if (cloud.entry() == Cloud.Entry.COLUMNS) {
      return Text.of(
          "The level columns of this cloud%s are given, not measured here; the rest is computed from them.",
          place);
    }
    List<String> detected = levels(cloud, Status.MEASURED, Status.LOWER_LIMIT);
    String evidence =
        cloud.entry() == Cloud.Entry.WIDTHS ? ", from a table of equivalent widths" : "";
    if (!detected.isEmpty()) {
      return Text.of("H_{2} is detected%s in *J* = %s%s.", place, Words.list(detected), evidence);
    }
    return levels(cloud, Status.UPPER_LIMIT).isEmpty()
        ? Text.of("No line of H_{2}%s could be measured.", place)
        : Text.of("H_{2} is not detected%s%s.", place, evidence);
  }

  public List<Result> headlines(Cloud cloud) {
    return Stream.of(
            Quantities.TOTAL_COLUMN,
            Quantities.temperature(1),
            Quantities.MOLECULAR_FRACTION,
            Quantities.DENSITY,
            Quantities.RADIATION_FIELD)
        .flatMap(quantity -> summary.headline(cloud.name(), quantity).stream())
        .filter(result -> result.status() != Status.NOT_MEASURED)
        .toList();
  }

  /** Such as: 9 agree, 2 differ and 20 are not tested. */
  public String tally() {
    List<String> parts = new ArrayList<>();
    for (Claim.Verdict verdict : Claim.Verdict.values()) {
      long count = claims(verdict).count();
      String verb =
          switch (verdict) {
            case AGREES -> count == 1 ? "agrees" : "agree";
            case DIFFERS -> count == 1 ? "differs" : "differ";
            case NOT_TESTED -> count == 1 ? "is not tested" : "are not tested";
          };
      if (count > 0) {
        parts.add(count + " " + verb);
      }
    }
    return Words.list(parts);
  }

  /** Those that differ, then those that agree. */
  public PageTable<Claim> testedClaims() {
    return claims(
        Stream.concat(claims(Claim.Verdict.DIFFERS), claims(Claim.Verdict.AGREES)).toList());
  }

  public PageTable<Claim> untestedClaims() {
    return claims(claims(Claim.Verdict.NOT_TESTED).toList());
  }

  private Stream<Claim> claims(Claim.Verdict verdict) {
    return summary.claims().stream().filter(claim -> claim.verdict() == verdict);
  }

  private PageTable<Claim> claims(List<Claim> claims) {
    Caveats caveats = Caveats.of(summary);
    return new PageTable<>("claims", claims)
        .data("id", Claim::id)
        .text("description", "Claim", Claim::description)
        .styled("prose")
        .text("verdict", "Verdict", Claim::verdict)
        .badged(claim -> claim.verdict().name().toLowerCase(Locale.ROOT))
        .text("published", "Published", Claim::published)
        .text("recomputed", "Recomputed", Claim::recomputed)
        .shown(claim -> Text.literal(caveats.recomputed(claim)))
        .text("source", "Where", Claim::source)
        .styled("aside")
        .text("reason", "Why", Claim::reason)
        .shown(
            claim ->
                Text.literal(
                    claim.reason()
                        + (claim.basis().isEmpty() ? "" : " From " + claim.basis() + ".")
                        + caveats.remark(claim)))
        .styled("remark")
        .data("basis", Claim::basis)
        .data("caveats", Claim::caveats);
  }

  public PageTable<Cloud> clouds() {
    return new PageTable<>("components", summary.clouds())
        .text("component", "Component", Cloud::name)
        .number("velocity_kms", "Velocity [km s^{−1}]", 1, Cloud::velocityKms)
        .number("fitted_velocity_kms", "Fitted [km s^{−1}]", 1, Cloud::fittedVelocityKms)
        .text("entry", "Analysed", Cloud::entry)
        .shown(
            cloud ->
                Text.of(
                    switch (cloud.entry()) {
                      case NOT_FITTED -> "no: masked and deblended only";
                      case SPECTRA -> "from the spectra";
                      case WIDTHS -> "from a table of equivalent widths";
                      case COLUMNS -> "from given column densities";
                    }));
  }

  @Override
  List<Tabular> tables() {
    return List.of(
        new ResultListing(List.of(summary)),
        claims(summary.claims()),
        clouds(),
        noticeTable(summary.notices()));
  }

  @Override
  void describe(Json json) {
    SkyPosition position = summary.position();
    json.put("ra_deg", position == null ? null : position.raDeg());
    json.put("dec_deg", position == null ? null : position.decDeg());
    json.put("frame", summary.frame()).put("redshift", summary.redshift());
  }

  /** The symbol of a velocity in the sightline's frame. */
  static Text velocity(Summary summary) {
    if (summary.redshift() != 0) {
      return Text.of("Δ*v*");
    }
    return Text.of(summary.frame() == Frame.LSR ? "*v*_{LSR}" : "*v*_{helio}");
  }

  static List<Cloud> analysed(Summary summary) {
    return summary.clouds().stream().filter(c -> c.entry() != Cloud.Entry.NOT_FITTED).toList();
  }

  /** The J of each level whose column has one of these statuses. */
  private List<String> levels(Cloud cloud, Status... statuses) {
    return IntStream.iterate(0, j -> column(cloud, j).isPresent(), j -> j + 1)
        .filter(j -> List.of(statuses).contains(column(cloud, j).orElseThrow().status()))
        .mapToObj(Integer::toString)
        .toList();
  }

  private Optional<Result> column(Cloud cloud, int j) {
    return summary.headline(cloud.name(), Quantities.levelColumn(j));
  }
}
