/** Atomic hydrogen, the molecular fraction, and the populations to set it against. */
@NullMarked
package org.h2arc.builder.hydrogen;

import org.jspecify.annotations.NullMarked;
