package org.h2arc.builder.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.h2arc.builder.lines.LineCatalogue;
import org.h2arc.builder.posterior.ColumnCorrelation;
import org.h2arc.builder.recipe.GridSettings;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.model.Component;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.LineWidth;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Transition;
import org.h2arc.store.model.Width;

/** The curve-of-growth analysis of widths held in memory, with no recipe or archive. */
public record WidthFit(Component component, List<Result> results, List<Notice> warnings) {
  private static final String COMPONENT = "cloud";

  public WidthFit {
    results = List.copyOf(results);
    warnings = List.copyOf(warnings);
  }

  /** From rest-frame widths by the name of their line, such as {@code L7-0 R(1)}. */
  public static WidthFit of(Map<String, Width> widths, GridSettings grid) {
    LineList lines = LineCatalogue.standard();
    List<LineWidth> measured =
        new TreeMap<>(widths)
            .entrySet().stream()
                .map(entry -> line(entry.getKey(), entry.getValue(), lines))
                .toList();
    Inference inference =
        Inference.from(
            List.of(Evidence.ofTable(COMPONENT, measured, lines, grid)),
            ColumnCorrelation.NONE,
            lines);
    return new WidthFit(inference.components().get(0), inference.results(), inference.notices());
  }

  /**
   * One row, by a name from {@link Quantities}; none for the b or temperature of an undetected
   * level.
   */
  public Optional<Result> result(Model model, String quantity) {
    return results.stream()
        .filter(row -> row.model() == model && row.quantity().equals(quantity))
        .findFirst();
  }

  private static LineWidth line(String name, Width width, LineList lines) {
    Transition transition =
        lines
            .transition(name)
            .orElseThrow(
                () ->
                    new H2arcException(
                        "No H2 line is called \""
                            + name
                            + "\". Write it as L7-0 R(1) or W0-0 Q(2)."));
    if (!Double.isFinite(width.milliAngstrom())
        || !(width.errorMilliAngstrom() > 0)
        || !Double.isFinite(width.inverseVariance())) {
      throw new H2arcException(name + " needs a finite width and a positive error.");
    }
    return new LineWidth(name, transition.j(), true, "given", width, 0, false, List.of(), null);
  }
}
