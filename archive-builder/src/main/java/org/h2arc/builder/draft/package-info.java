/** A first recipe for spectra that have none. */
@NullMarked
package org.h2arc.builder.draft;

import org.jspecify.annotations.NullMarked;
