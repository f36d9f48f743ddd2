package org.h2arc.web.page;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.h2arc.artifacts.plot.Scale;
import org.h2arc.artifacts.text.Text;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.DetectionTest;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.data.Tabular;
import org.h2arc.web.plot.Plot;

/** The tests of a sightline's detections, as a table and a plot for each. */
public final class DetectionTests {
  /** One test, and the component that it is of. */
  public record Entry(String component, DetectionTest test) {
    public String levels() {
      return test.j() == null ? "all levels" : "J = " + test.j();
    }
  }

  private record Trial(Entry entry, double offsetKms, double significance) {}

  private final List<Entry> entries;

  DetectionTests(List<Component> components) {
    entries =
        components.stream()
            .flatMap(each -> each.detectionTests().stream().map(t -> new Entry(each.name(), t)))
            .toList();
  }

  public List<Entry> entries() {
    return entries;
  }

  public PageTable<Entry> table() {
    return new PageTable<>("detection_tests", entries)
        .text("component", "Component", Entry::component)
        .text("j", "Level", entry -> entry.test.j())
        .shown(entry -> Text.literal(entry.levels()))
        .number("significance", "Significance [*σ*]", 1, entry -> entry.test.significance())
        .number("needed", "Needed", 1, entry -> entry.test.elsewhere().needed())
        .flag("stands_out", "Stands out", entry -> entry.test.standsOut())
        .text("lost_line", "Costliest line", entry -> entry.test.lineLoss().line())
        .number("without_line", "Without it [*σ*]", 1, e -> e.test.lineLoss().significance())
        .number("needed_without_line", "Needed", 1, entry -> entry.test.lineLoss().needed())
        .flag("survives_line_loss", "Survives", entry -> entry.test.survivesLineLoss());
  }

  public Plot plot(Entry entry) {
    DetectionTest test = entry.test;
    double[] offsetsKms = test.elsewhere().offsetKms().toDoubles();
    double[] elsewhere = test.elsewhere().significance().toDoubles();
    double withoutLine = test.lineLoss().significance();
    Plot plot =
        new Plot(
            Text.of("Velocity from the component [km s^{−1}]"),
            Scale.around(with(offsetsKms, -1, 1)),
            Text.of("Significance [*σ*]"),
            Scale.around(
                with(elsewhere, test.significance(), withoutLine, test.elsewhere().needed())));
    for (int i = 0; i < elsewhere.length; i++) {
      plot.stroke(offsetsKms[i], 0, offsetsKms[i], elsewhere[i], "ink");
    }
    plot.key("line ink", Text.of("other velocities"));
    plot.horizontal(test.elsewhere().needed(), "dashed ink");
    plot.key("line dashed ink", Text.of("needed"));
    plot.mark(0, withoutLine, "", "hollow ink", "without " + test.lineLoss().line(), null);
    plot.key("dot hollow ink", Text.of("less one line"));
    plot.mark(0, test.significance(), "", "fit", "with every line", null);
    plot.key("dot fit", Text.of("every line"));
    return plot;
  }

  List<Tabular> tables() {
    return List.of(
        table(),
        new PageTable<>(
                "detection_trials", entries.stream().flatMap(e -> trials(e).stream()).toList())
            .data("component", trial -> trial.entry.component)
            .data("j", trial -> trial.entry.test.j())
            .data("offset_kms", Trial::offsetKms)
            .data("significance", Trial::significance));
  }

  private static List<Trial> trials(Entry entry) {
    double[] offsetsKms = entry.test.elsewhere().offsetKms().toDoubles();
    double[] significance = entry.test.elsewhere().significance().toDoubles();
    return IntStream.range(0, offsetsKms.length)
        .mapToObj(i -> new Trial(entry, offsetsKms[i], significance[i]))
        .toList();
  }

  private static double[] with(double[] values, double... more) {
    return DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(more)).toArray();
  }
}
