/** Column densities from the literature, as an entry to the analysis. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.published;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
