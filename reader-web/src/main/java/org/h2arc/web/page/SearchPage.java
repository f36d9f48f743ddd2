package org.h2arc.web.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Cloud;
import org.h2arc.store.model.VelocitySearch;
import org.h2arc.store.model.VelocitySearch.Peak;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;

/** The significance of H2 against velocity, with its peaks and the recipe's components. */
public final class SearchPage extends Page {
  private final VelocitySearch search;

  SearchPage(Visit visit) {
    super(visit);
    search = Objects.requireNonNull(visit.sightline().search());
  }

  @Override
  public Text title() {
    return Text.of("Velocity search");
  }

  public Plot plot() {
    double[] significance = search.significance().toDoubles();
    Plot plot =
        new Plot(
            Text.of("%s [km s^{−1}]", SightlinePage.velocity(visit.summary())),
            Scale.covering(search.velocityKms()),
            Text.of("Significance [*σ*]"),
            Scale.around(
                DoubleStream.concat(
                        DoubleStream.of(significance),
                        search.peaks().stream().mapToDouble(Peak::significance))
                    .toArray()));
    plot.horizontal(0, "guide");
    List<Cloud> clouds = visit.summary().clouds();
    for (int i = 0; i < clouds.size(); i++) {
      double velocityKms = clouds.get(i).bestVelocityKms();
      if (!Double.isNaN(velocityKms)) {
        plot.vertical(velocityKms, "dashed " + Plot.colour(i));
        plot.key("line dashed " + Plot.colour(i), Text.literal(clouds.get(i).name()));
      }
    }
    plot.line(search.velocityKms().values(), significance, "ink");
    for (Peak peak : search.peaks()) {
      String style = peak.accepted() ? "fit" : "hollow ink";
      plot.mark(peak.velocityKms(), peak.significance(), "", style, peak.reason(), null);
      plot.key("dot " + style, Text.of(peak.accepted() ? "accepted peak" : "rejected peak"));
    }
    return plot;
  }

  public PageTable<Peak> peaks() {
    return new PageTable<>("peaks", search.peaks())
        .number("velocity_kms", "Velocity [km s^{−1}]", 1, Peak::velocityKms)
        .number("significance", "Significance [*σ*]", 1, Peak::significance)
        .flag("accepted", "Accepted", Peak::accepted)
        .text("reason", "Why", Peak::reason)
        .styled("prose");
  }

  public DetectionTests detectionTests() {
    return new DetectionTests(visit.sightline().components());
  }

  @Override
  List<Tabular> tables() {
    double[] significance = search.significance().toDoubles();
    Tabular curve =
        new PageTable<>("curve", IntStream.range(0, significance.length).boxed().toList())
            .data("velocity_kms", i -> search.velocityKms().at(i))
            .data("significance", i -> significance[i]);
    return Stream.concat(Stream.of(curve, peaks()), detectionTests().tables().stream()).toList();
  }
}
