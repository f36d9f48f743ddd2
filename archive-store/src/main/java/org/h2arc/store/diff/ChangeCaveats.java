package org.h2arc.store.diff;

import java.util.List;
import java.util.stream.Stream;
import org.h2arc.store.model.Caveat;
import org.h2arc.store.model.Caveats;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.Summary;

/** Marks the change of a result or a claim with the caveats that it has in either version. */
final class ChangeCaveats {
  private record Side(Summary summary, Caveats caveats) {
    List<Caveat> beside(Change change) {
      Model model = change.model();
      if (model != null) {
        return summary
            .result(change.component(), model, change.subject())
            .map(caveats::beside)
            .orElse(List.of());
      }
      return summary.claims().stream()
          .filter(claim -> change.subject().equals(ResultWords.CLAIM_PREFIX + claim.id()))
          .flatMap(claim -> caveats.beside(claim).stream())
          .toList();
    }
  }

  private final Pair<Side> sides;

  ChangeCaveats(Summary before, Summary after) {
    sides = new Pair<>(before, after).map(summary -> new Side(summary, Caveats.of(summary)));
  }

  Change mark(Change change) {
    if (!change.section().holdsResults()) {
      return change;
    }
    List<Caveat> old = sides.old().beside(change);
    List<Caveat> now = sides.now().beside(change);
    List<Caveat> both =
        Stream.concat(now.stream(), old.stream()).sorted(Caveat.GRAVEST_FIRST).toList();
    return change.withCaveats(
        marked(change.before(), old), marked(change.after(), now), Caveats.codes(both));
  }

  /** Unlike a table, a diff shows a withheld number, since its shift is what was asked for. */
  private static String marked(String value, List<Caveat> caveats) {
    boolean isWithheld =
        value.chars().anyMatch(Character::isDigit) && caveats.stream().anyMatch(Caveat::withholds);
    return isWithheld ? value + ", withheld" : value;
  }
}
