/** Tables and figures, from an archive alone. */
@NullMarked
package org.h2arc.artifacts;

import org.jspecify.annotations.NullMarked;
