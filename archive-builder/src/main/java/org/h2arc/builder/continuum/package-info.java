/** The flux that a spectrum would have without its narrow lines. */
@NullMarked
package org.h2arc.builder.continuum;

import org.jspecify.annotations.NullMarked;
