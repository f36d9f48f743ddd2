/** Atomic hydrogen, the molecular fraction, and the populations to set it against. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.hydrogen;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
