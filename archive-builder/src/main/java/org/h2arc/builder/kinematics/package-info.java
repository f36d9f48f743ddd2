/** Galactocentric motions, separations on the sky and covering fractions. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.kinematics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
