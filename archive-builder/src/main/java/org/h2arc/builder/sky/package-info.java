/** Positions on the sky, and the motion of the Sun. */
@NullMarked
package org.h2arc.builder.sky;

import org.jspecify.annotations.NullMarked;
