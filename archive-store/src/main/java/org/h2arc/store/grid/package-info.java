/**
 * Arrays, axes and the distributions tabulated on them, with what a reader may compute from them:
 * percentiles, credible regions and distances. Every type is immutable and thread-safe.
 */
@NullMarked
package org.h2arc.store.grid;

import org.jspecify.annotations.NullMarked;
