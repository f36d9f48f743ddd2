/** Density and radiation field from a grid of Cloudy models, and decks to compute such a grid. */
@NullMarked
package org.h2arc.builder.cloudy;

import org.jspecify.annotations.NullMarked;
