/**
 * Turns likelihood grids into posteriors, under independent, same and increasing Doppler
 * parameters.
 *
 * <p>Read {@code Posteriors} first. {@code ColumnGivenB} splits each level's likelihood, {@code
 * DopplerChain} integrates over the levels' b, and {@code ModelAverage} mixes the Doppler models. A
 * cloud whose sub-components were sampled enters as {@code CloudDraws}, through {@code
 * DrawnPosteriors}. {@code LevelStatus} and {@code GridWarnings} decide what may be claimed of the
 * result.
 */
@NullMarked
package org.h2arc.builder.posterior;

import org.jspecify.annotations.NullMarked;
