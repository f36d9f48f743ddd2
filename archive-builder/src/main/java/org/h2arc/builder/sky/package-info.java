/** Positions on the sky, and the motion of the Sun. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.sky;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
