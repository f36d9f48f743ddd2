/** Galactocentric motions, separations on the sky and covering fractions. */
@NullMarked
package org.h2arc.builder.kinematics;

import org.jspecify.annotations.NullMarked;
