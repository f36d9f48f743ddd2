package org.h2arc.builder.profile.species;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2arc.builder.profile.fit.JointFit;
import org.h2arc.builder.profile.model.Problem;
import org.h2arc.builder.profile.structure.SampledSpecies;
import org.h2arc.builder.profile.structure.StructureSearch;
import org.h2arc.store.model.LineWidth;
import org.jspecify.annotations.Nullable;

/** The species that the analysed clouds list besides H2. */
public final class FittedSpecies {
  private final JointFit start;
  private final @Nullable SharedWings wings;
  private final List<SampledColumn> sampled;

  /** From a fit in which H I has no column yet, and any other species has one part. */
  public FittedSpecies(JointFit fit) {
    wings =
        listed(fit.problem(), true)
            .limit(1)
            .mapToObj(
                absorber -> new SharedWings(fit, fit.problem().absorbers().get(absorber).cloud()))
            .findAny()
            .orElse(null);
    start = wings == null ? fit : wings.withWings();
    sampled =
        listed(start.problem(), false)
            .mapToObj(absorber -> new SampledColumn(start, absorber))
            .toList();
  }

  /** The same fit, with the damping wings of H I. */
  public JointFit fit() {
    return start;
  }

  /** What the structure sampler must sample for them. */
  public Stream<SampledSpecies> subjects() {
    return sampled.stream().map(SampledColumn::subject).filter(subject -> subject.hasLines(start));
  }

  /**
   * H I of each cloud, and then the others.
   *
   * @param fates of the lines of an absorber in the search's fit
   */
  public List<SpeciesFit> results(StructureSearch search, IntFunction<List<LineWidth>> fates) {
    JointFit fit = search.fit();
    List<SpeciesFit> results = new ArrayList<>();
    if (wings != null) {
      for (int absorber : listed(fit.problem(), true).toArray()) {
        results.add(AtomicColumn.of(fit, absorber, wings));
      }
    }
    for (SampledColumn column : sampled) {
      results.add(
          column.result(
              fit,
              fates,
              search.posteriors().stream()
                  .filter(posterior -> posterior.subject().equals(column.subject()))
                  .findAny()
                  .orElse(null)));
    }
    return results;
  }

  /** The first absorber of each. */
  private static IntStream listed(Problem problem, boolean byWings) {
    return problem.absorbersWhere(
        it ->
            problem.isAnalysed(it)
                && it.part() == 0
                && it.level() == 0
                && it.species().isFittedByWings() == byWings
                && problem
                    .clouds()
                    .get(it.cloud())
                    .structure()
                    .species()
                    .contains(it.species().name()));
  }
}
