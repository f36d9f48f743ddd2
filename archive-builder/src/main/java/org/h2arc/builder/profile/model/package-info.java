/**
 * The predicted flux: a list of absorbers, blurred by the line spread and binned, times a continuum
 * that is marginalised analytically. Positions in a spectrum are c ln(wavelength), in km/s, so that
 * a velocity is a shift.
 *
 * <p>Read {@code Species} and {@code Absorber}, then {@code Problem}, {@code Layout} and {@code
 * Parameters}, then {@code SpectrumModel} and {@code Continuum}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.profile.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
