/**
 * Spectrum files, read into segments with vacuum wavelengths in Angstrom.
 *
 * <p>{@code Spectra} is the entry, and the work goes in this order:
 *
 * <ol>
 *   <li>{@code SpectrumFile} asks {@code FitsSpectra} or {@code TextSpectra} for a file's {@code
 *       Dataset}s.
 *   <li>{@code ColumnChoice} picks the columns, by the names that {@code Role} lists.
 *   <li>{@code Wavelengths}, {@code BadPixels} and {@code Noise} make a {@code Piece} of them.
 *   <li>{@code SamePhotons} drops repeated exposures, and {@code Segments} names the rest and makes
 *       them heliocentric.
 * </ol>
 *
 * <p>{@code Remarks} collects whatever was assumed or repaired on the way.
 */
@NullMarked
package org.h2arc.builder.spectrum;

import org.jspecify.annotations.NullMarked;
