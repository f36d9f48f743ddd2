package org.h2arc.web.page;

import java.util.Comparator;
import java.util.List;
import org.h2arc.store.model.Mask;
import org.h2arc.store.model.Method;
import org.h2arc.store.model.Spectroscopy;
import org.h2arc.web.data.PageTable;
import org.h2arc.web.plot.SpectrumStretch;

/**
 * The masks in view, for under a plot, where every one can be read however they overlap.
 *
 * @param effect what a mask does under the sightline's method
 */
public record MaskList(PageTable<Mask> table, String effect) {
  static MaskList of(Visit visit, List<SpectrumStretch> excerpts) {
    List<Mask> masks =
        excerpts.stream()
            .flatMap(
                excerpt ->
                    excerpt.masks().stream()
                        .sorted(Comparator.comparingDouble(mask -> mask.wavelengthA().min())))
            .toList();
    PageTable<Mask> table =
        new PageTable<>("masks", masks)
            .text("segment", "Segment", mask -> excerpts.size() > 1 ? mask.segment() : null)
            .number("from_A", "From [Å]", 2, mask -> mask.wavelengthA().min())
            .number("to_A", "To [Å]", 2, mask -> mask.wavelengthA().max())
            .text("kind", "Kind", Mask::kind)
            .text("label", "What is masked", Mask::label)
            .styled("breaks");
    Spectroscopy work = visit.sightline().spectroscopy();
    return new MaskList(
        table,
        work != null && work.method() == Method.PROFILE
            ? "Masked pixels are left out of the profile fit."
            : "Under the widths method a mask only keeps pixels out of the continuum fit, so a line"
                + " is still measured under its own mask. Whether a line was used, and why, is on"
                + " that line's page.");
  }
}
