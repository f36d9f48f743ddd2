/**
 * Equivalent widths, by the method of Tchernyshyov (2022).
 *
 * <p>{@code WidthAnalysis} gives the order of the work. {@code Roster} lists what absorbs, and
 * {@code PreparedSegment} calibrates and masks a segment and fits its continuum. {@code
 * LineMeasurer} then measures each line or, with a reason from {@code Obstacles}, rejects it.
 * {@code LevelWidths} averages over the segments and drops outliers. In a Lyman forest, {@code
 * ForestWidths} takes the place of these steps.
 *
 * <p>A threshold that names no source is a choice of this program, and not of the paper. Changing
 * one moves the results of {@code method = "widths"}, which on FUSE spectra must stay those of
 * release 1.0.0.
 */
@NullMarked
package org.h2arc.builder.width;

import org.jspecify.annotations.NullMarked;
