/**
 * Which pixels are not continuum, and why. *
 *
 * <p>A threshold that names no source is a choice of this program, and not of the paper. Changing
 * one moves the results of {@code method = "widths"}, which on FUSE spectra must stay those of
 * release 1.0.0.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.mask;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
