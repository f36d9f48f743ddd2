package org.h2arc.builder.recipe;

import java.util.List;
import org.apiguardian.api.API;
import org.h2arc.store.grid.Axis;
import org.h2arc.store.model.Interval;
import org.h2arc.store.model.Labelled;
import org.jspecify.annotations.Nullable;

/**
 * What the profile method fits of a component: its sub-components, and species other than H2.
 *
 * @param bKms the component's own range of b, in place of the grid's
 * @param parts empty unless the kind is {@link Kind#LISTED}
 * @param species named as in the line list, in order of name
 */
@API(status = API.Status.INTERNAL)
public record StructureSettings(
    Kind kind, @Nullable Interval bKms, List<PartSettings> parts, List<String> species) {
  public static final StructureSettings AUTO =
      new StructureSettings(Kind.AUTO, null, List.of(), List.of());
  public static final StructureSettings SINGLE =
      new StructureSettings(Kind.SINGLE, null, List.of(), List.of());

  /** Where the sub-components come from. */
  public enum Kind implements Labelled {
    /** The fit averages over them. */
    AUTO,
    SINGLE,
    /** The recipe gives them. */
    LISTED
  }

  public StructureSettings {
    parts = List.copyOf(parts);
    species = List.copyOf(species);
  }

  /** The recipe's grid, with as many cells of b spread over the component's own range. */
  public GridSettings grid(GridSettings shared) {
    if (bKms == null) {
      return shared;
    }
    int cells = shared.bKms().count();
    double step = bKms.length() / cells;
    return new GridSettings(
        shared.logN(), new Axis(bKms.min() + step / 2, step, cells), shared.jMax());
  }
}
