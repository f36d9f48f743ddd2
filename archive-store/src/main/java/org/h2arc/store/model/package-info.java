/**
 * What an archive holds, as immutable records. Wavelengths are vacuum and heliocentric unless named
 * as rest wavelengths; column densities are log10 of cm^-2; velocities are in the recipe's frame.
 * Records read from an archive fetch their arrays and files on demand, while it is open.
 */
@NullMarked
package org.h2arc.store.model;

import org.jspecify.annotations.NullMarked;
