/**
 * The best fit, and the likelihood about it.
 *
 * <p>{@code JointFit} gives the order of the work: {@code FirstGuess}, {@code Descent}, {@code
 * Reweighting} and {@code ValleySearch}. {@code Linearisation} prices any change of the flux,
 * {@code Substitution} uses it to try other absorbers in the place of some, and {@code LevelGrid}
 * tabulates that for one level. {@code Challenge} makes the two tests of a detection.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.fit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
