/** Spectrum files, read into segments with vacuum wavelengths in Angstrom. */
@NullMarked
package org.h2arc.builder.spectrum;

import org.jspecify.annotations.NullMarked;
