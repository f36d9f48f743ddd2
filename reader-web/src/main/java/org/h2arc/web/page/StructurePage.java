package org.h2arc.web.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.CloudStructure;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.text.Numbers;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;

/** A cloud's sub-components: how probable each number of them is, and each one's profile. */
public final class StructurePage extends Page {
  /** Less probable structures are in the tables, but are not drawn. */
  private static final double DRAWN = 0.05;

  /** A structure that is drawn, with a panel for each level. */
  public record Drawing(String heading, List<Plot> panels) {}

  /** One level of one part of one structure. */
  public record Entry(int parts, int part, double velocityKms, CloudStructure.Level level) {}

  private final List<CloudStructure> structures;

  StructurePage(Visit visit) {
    super(visit);
    structures = visit.component().structures();
  }

  @Override
  public Text title() {
    return Text.of("Sub-components of %s", visit.component().name());
  }

  public PageTable<CloudStructure> weights() {
    return new PageTable<>("structures", structures)
        .number("parts", "Sub-components", 0, structure -> structure.parts().size())
        .number("probability", "Probability", 3, CloudStructure::probability)
        .number("delta_chi_square", "Δ*χ*^{2} of the best fit", 1, CloudStructure::chiSquare);
  }

  public PageTable<Entry> parts() {
    return new PageTable<>("parts", entries())
        .number("parts", "Sub-components", 0, Entry::parts)
        .number("part", "Part", 0, Entry::part)
        .number("velocity_kms", "Velocity [km s^{−1}]", 1, Entry::velocityKms)
        .number("j", "*J*", 0, entry -> entry.level.j())
        .number("logN", "log *N* [cm^{−2}]", 2, entry -> entry.level.logN())
        .number("b_kms", "*b* [km s^{−1}]", 1, entry -> entry.level.bKms());
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (CloudStructure structure : structures) {
      for (int part = 0; part < structure.parts().size(); part++) {
        for (CloudStructure.Level level : structure.parts().get(part).levels()) {
          entries.add(
              new Entry(
                  structure.parts().size(),
                  part + 1,
                  structure.parts().get(part).velocityKms(),
                  level));
        }
      }
    }
    return entries;
  }

  /** The most probable first. */
  public List<Drawing> drawings() {
    return structures.stream()
        .filter(structure -> structure.probability() >= DRAWN)
        .sorted(Comparator.comparingDouble(CloudStructure::probability).reversed())
        .map(
            structure ->
                new Drawing(
                    heading(structure),
                    IntStream.range(0, structure.parts().get(0).levels().size())
                        .mapToObj(place -> panel(structure, place))
                        .toList()))
        .toList();
  }

  private static String heading(CloudStructure structure) {
    int parts = structure.parts().size();
    return (parts == 1 ? "One part" : parts + " parts")
        + ", with probability "
        + Numbers.fixed(structure.probability(), 2);
  }

  private Plot panel(CloudStructure structure, int place) {
    CloudStructure.Level first = structure.parts().get(0).levels().get(place);
    Plot plot =
        new Plot(
            Text.of("%s [km s^{−1}]", SightlinePage.velocity(visit.summary())),
            Scale.covering(first.velocityKms()),
            Text.of("*J* = %s, %s", first.j(), first.line()),
            Scale.around(new double[] {0, 1}));
    double[] velocityKms = first.velocityKms().values();
    double[] together = new double[velocityKms.length];
    Arrays.fill(together, 1);
    for (int part = 0; part < structure.parts().size(); part++) {
      double[] alone = structure.parts().get(part).levels().get(place).transmission().toDoubles();
      Arrays.setAll(together, i -> together[i] * alone[i]);
      plot.line(velocityKms, alone, Plot.colour(part));
      plot.key("line " + Plot.colour(part), Text.of("part %s", part + 1));
    }
    if (structure.parts().size() > 1) {
      plot.line(velocityKms, together, "dashed ink");
      plot.key("line dashed ink", Text.of("all"));
    }
    return plot;
  }

  @Override
  List<Result> shown() {
    return Results.of(visit, Quantities::isOfLevel);
  }

  @Override
  List<Tabular> tables() {
    return List.of(weights(), parts());
  }
}
