/**
 * Likelihood grids from the pixels: every cloud's Voigt absorption, blurred and binned, times a
 * continuum that is marginalised analytically. Positions in a spectrum are c ln(wavelength), in
 * km/s, so that a velocity is a shift.
 */
@NullMarked
package org.h2arc.builder.profile;

import org.jspecify.annotations.NullMarked;
