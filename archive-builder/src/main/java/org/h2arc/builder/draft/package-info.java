/** A first recipe for spectra that have none. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.draft;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
