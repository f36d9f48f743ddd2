/**
 * H2 among foreign lines, such as those of a Lyman forest. Foreign lines only absorb, so the flux
 * in a window is what H2 lets through times what they do, and the spectrum itself shows how much
 * that usually is. One clean window then refutes a column, while one dark window proves little.
 *
 * <p>Read {@link NormalisedSpectrum}, {@link ForeignAbsorption} and {@link Windows} for the
 * likelihood; {@link Pattern} and {@link PatternMatcher} for whole clouds; and {@link Trials} for
 * the tests of a detection.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.forest;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
