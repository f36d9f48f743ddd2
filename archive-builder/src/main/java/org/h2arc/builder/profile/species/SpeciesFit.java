package org.h2arc.builder.profile.species;

import java.util.List;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.Result;
import org.h2arc.store.model.SpeciesColumn;

/** One species of one component: its posterior, its result, and what must be said beside it. */
public record SpeciesFit(SpeciesColumn column, Result result, List<Notice> notices) {
  public SpeciesFit {
    notices = List.copyOf(notices);
  }
}
