/**
 * What an archive holds, as immutable records. Wavelengths are vacuum and heliocentric unless named
 * as rest wavelengths; column densities are log10 of cm^-2; velocities are in the recipe's frame.
 * Records read from an archive fetch their arrays and files on demand, while it is open.
 *
 * <p>Read {@code Sightline} first, then its {@code Summary} with {@code Result} and {@code Notice},
 * and then {@code Component}, which holds each stage's output for one cloud. {@code Quantities}
 * names the results, and {@code Caveats} finds the notices that concern each.
 */
@NullMarked
package org.h2arc.store.model;

import org.jspecify.annotations.NullMarked;
