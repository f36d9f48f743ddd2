package org.h2arc.builder.profile.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.h2arc.builder.profile.model.Vectors;

/**
 * Proposes a step along the difference between two members of the population (ter Braak 2006, Stat.
 * Comput. 16, 239), which follows whatever trade the parts make with each other. Companions are
 * matched by their rank in column.
 */
final class Differences {
  /** A proposed structure with its levels' ln W. */
  record Step(Structure structure, double[] lnWidths) {}

  /** By the least number of parts that they have, from one. */
  private final List<List<Particle>> members;

  Differences(List<Particle> population) {
    int most =
        population.stream().mapToInt(member -> member.structure().size()).max().orElseThrow();
    members =
        IntStream.rangeClosed(1, most)
            .mapToObj(
                parts ->
                    population.stream()
                        .filter(member -> member.structure().size() >= parts)
                        .toList())
            .toList();
  }

  /** Moves the main part and some of the largest companions by a share of a difference. */
  Optional<Step> propose(Particle from, double share, RandomGenerator random) {
    Structure structure = from.structure();
    int moved = Math.min(structure.size(), 2 + random.nextInt(Math.max(1, structure.size() - 1)));
    if (moved > members.size()) {
      return Optional.empty();
    }
    List<Particle> pool = members.get(moved - 1);
    Particle plus = pool.get(random.nextInt(pool.size()));
    Particle minus = pool.get(random.nextInt(pool.size()));
    List<Integer> ranked = structure.ranked(moved);
    Structure next =
        add(add(structure, ranked, share, plus.structure()), ranked, -share, minus.structure());
    double[] lnWidths = from.lnWidths();
    Vectors.add(lnWidths, share, plus.lnWidths());
    Vectors.add(lnWidths, -share, minus.lnWidths());
    // If the ranks changed, the opposite difference would not lead back.
    return next.ranked(moved).equals(ranked)
        ? Optional.of(new Step(next, lnWidths))
        : Optional.empty();
  }

  private static Structure add(Structure to, List<Integer> ranked, double share, Structure term) {
    List<Integer> matches = term.ranked(ranked.size());
    double meanLnB = StatUtils.mean(term.main().lnB());
    Structure sum = to.with(0, main -> main.widenedBy(level -> share * meanLnB));
    for (int rank = 1; rank < ranked.size(); rank++) {
      int match = matches.get(rank);
      sum =
          sum.with(
              ranked.get(rank),
              part ->
                  part.movedBy(share * term.offsetKms(match))
                      .widenedBy(level -> share * term.parts().get(match).lnB()[0])
                      .grownBy(level -> share * term.logRatio(match, level)));
    }
    return sum;
  }
}
