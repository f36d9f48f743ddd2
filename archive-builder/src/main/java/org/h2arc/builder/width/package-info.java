/** Equivalent widths, by the method of Tchernyshyov (2022). */
@NullMarked
package org.h2arc.builder.width;

import org.jspecify.annotations.NullMarked;
