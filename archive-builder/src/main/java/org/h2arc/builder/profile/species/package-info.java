/**
 * H I, HD and the metals in the profile fit. {@code OtherAbsorbers} adds them to the list of
 * absorbers. {@code SharedWings} gives the posterior of H I, and the structure sampler that of any
 * other. {@code AtomicColumn} and {@code SampledColumn} turn those into results and caveats, and
 * {@code ApparentDepths} says when a metal has only a lower limit.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.species;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
