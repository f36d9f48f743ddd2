/** Equivalent widths to likelihood grids over log N and b, by the curve of growth. */
@NullMarked
package org.h2arc.builder.likelihood;

import org.jspecify.annotations.NullMarked;
