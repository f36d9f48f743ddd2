package org.h2arc.builder.recipe;

import java.util.List;
import org.h2arc.store.model.Frame;
import org.h2arc.store.model.Inputs;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Model;
import org.h2arc.store.model.SkyPosition;
import org.jspecify.annotations.Nullable;

/**
 * One sightline's recipe with its input files in hand, so that nothing after it needs I/O.
 *
 * @param simulated as the recipe declares it; a spectrum's header can also say so
 * @param position where the recipe gives it; otherwise a spectrum's header may
 * @param headlineModel the Doppler model that pages, figures and f(H2) put first
 */
public record Recipe(
    String name,
    boolean simulated,
    @Nullable SkyPosition position,
    Frame frame,
    double redshift,
    Method method,
    SpectraSettings spectra,
    GridSettings grid,
    SelectionSettings selection,
    List<ComponentSettings> components,
    List<ClaimSettings> claims,
    Inputs inputs,
    Model headlineModel) {
  public Recipe {
    components = List.copyOf(components);
    claims = List.copyOf(claims);
  }

  /** A recipe as release 1.0.0 had them, which puts increasing b first. */
  public Recipe(
      String name,
      boolean simulated,
      @Nullable SkyPosition position,
      Frame frame,
      double redshift,
      Method method,
      SpectraSettings spectra,
      GridSettings grid,
      SelectionSettings selection,
      List<ComponentSettings> components,
      List<ClaimSettings> claims,
      Inputs inputs) {
    this(
        name,
        simulated,
        position,
        frame,
        redshift,
        method,
        spectra,
        grid,
        selection,
        components,
        claims,
        inputs,
        HeadlineReader.DEFAULT);
  }

  /** Whether the table of robustness is to be archived. */
  public boolean asksForRobustness() {
    return inputs.setting("robustness").filter("true"::equals).isPresent();
  }
}
