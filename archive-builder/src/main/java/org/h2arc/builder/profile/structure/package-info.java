/**
 * A cloud's posterior with its sub-components averaged over. Read it in this order:
 *
 * <ol>
 *   <li>{@code StructureSearch} runs the two passes.
 *   <li>{@code Structure} is one hypothesis; {@code UnknownParts} and {@code ListedParts} are the
 *       priors.
 *   <li>{@code Quadrature}, {@code LevelBasis} and {@code CloudLikelihood} give a structure's
 *       chi-square quickly, from the pixels that {@code CloudLines} lays out.
 *   <li>{@code StructureSpace} has the coordinates, {@code Moves} the steps, and {@code Annealing}
 *       the sampler.
 *   <li>{@code SamplerRuns} repeats it where need be, and {@code StructurePosterior} sums up the
 *       draws.
 * </ol>
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.structure;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
