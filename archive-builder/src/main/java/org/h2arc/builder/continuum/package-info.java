/** The flux that a spectrum would have without its narrow lines. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.continuum;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
