/** Column densities from the literature, as an entry to the analysis. */
@NullMarked
package org.h2arc.builder.published;

import org.jspecify.annotations.NullMarked;
