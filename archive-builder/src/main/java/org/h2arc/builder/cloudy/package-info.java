/** Density and radiation field from a grid of Cloudy models, and decks to compute such a grid. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.cloudy;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
