/**
 * The foreign lines of a forest, as part of a segment's spline. Given the absorption that is
 * fitted, the flux is linear in the light that reaches it, which is the continuum less the foreign
 * lines. That light is a random process whose statistics the spectrum itself teaches.
 *
 * <p>Read {@code Regime} and {@code Regimes} for the process, {@code ForeignLight} for its
 * posterior, {@code Forest} for the learning, and {@code ForestPrior} for what the fit sees.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.foreign;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
