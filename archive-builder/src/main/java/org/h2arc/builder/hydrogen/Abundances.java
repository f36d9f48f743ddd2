package org.h2arc.builder.hydrogen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.h2arc.builder.lines.OtherSpecies;
import org.h2arc.store.model.Hydrogen;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.LineList;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.store.model.Percentiles;
import org.h2arc.store.model.Quantities;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.Status;
import org.h2arc.store.model.Summary;
import org.h2arc.store.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The ratios of a component's fitted species to its hydrogen: HD to H2, and the metallicity. */
@API(status = API.Status.INTERNAL)
public record Abundances(List<Result> results, List<Notice> notices) {
  /**
   * Those that the results so far can give.
   *
   * @param hydrogen if it rests on an assumed metallicity, it can give none back
   */
  public static Abundances of(
      Summary summary, TotalColumn total, @Nullable Hydrogen hydrogen, LineList lines) {
    String component = total.row().component();
    List<Result> results = new ArrayList<>();
    List<Notice> notices = new ArrayList<>();
    summary
        .result(component, Model.FITTED, Quantities.HD_COLUMN)
        .flatMap(hd -> ratio(Quantities.DEUTERIUM_RATIO, hd, total.row(), -StrictMath.log10(2)))
        .ifPresent(results::add);
    Result nuclei =
        summary.result(component, Model.COMBINED, Quantities.HYDROGEN_COLUMN).orElse(null);
    if (nuclei == null
        || hydrogen == null
        || hydrogen.estimates().stream()
            .anyMatch(estimate -> estimate.source() == Hydrogen.Source.OXYGEN)) {
      return new Abundances(results, notices);
    }
    for (OtherSpecies ion :
        OtherSpecies.in(lines).stream().filter(OtherSpecies::isUndepleted).toList()) {
      OtherSpecies.SolarAbundance solar = ion.solarAbundance().orElseThrow();
      Optional<Result> metallicity =
          summary
              .result(component, Model.FITTED, ion.quantity())
              .flatMap(
                  column ->
                      ratio(
                          Quantities.metallicity(ion.quantity()),
                          column,
                          nuclei,
                          12 - solar.logPlus12()));
      if (metallicity.isPresent()) {
        results.add(metallicity.get());
        notices.add(
            NoticeCode.ABUNDANCE_BASIS.notice(
                component,
                ("[%s/H] is N(%s) over N(HI) + 2 N(H2), with no correction for dust or ionisation."
                        + " The Sun has 12 + log(%s/H) = %s (%s).")
                    .formatted(
                        solar.element(),
                        ion.name(),
                        solar.element(),
                        Numbers.shortest(solar.logPlus12()),
                        solar.source())));
      }
    }
    return new Abundances(results, notices);
  }

  /** A limit on the upper column is one on the ratio. A limit on the lower one gives nothing. */
  private static Optional<Result> ratio(
      String quantity, Result upper, Result lower, double offsetDex) {
    Percentiles over = upper.value();
    Percentiles under = lower.value();
    Status status = upper.status();
    Percentiles value;
    if (status != Status.NOT_MEASURED && lower.status() == Status.MEASURED) {
      value = Propagation.of(over, under, (x, y) -> x - y + offsetDex);
    } else if (status == Status.MEASURED && lower.status() == Status.RANGE) {
      status = Status.RANGE;
      value =
          Percentiles.range(
              new Interval(
                  over.p16() - under.p84() + offsetDex, over.p84() - under.p16() + offsetDex));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Result(upper.component(), Model.COMBINED, quantity, status, value, upper.multimodal()));
  }
}
