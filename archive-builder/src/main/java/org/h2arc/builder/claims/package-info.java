/** Published values beside recomputed ones, and the one rule that judges them. */
@NullMarked
package org.h2arc.builder.claims;

import org.jspecify.annotations.NullMarked;
