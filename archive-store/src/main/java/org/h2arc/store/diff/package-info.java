/** What changed between two versions, from cause to effect, and whether it matters. */
@NullMarked
package org.h2arc.store.diff;

import org.jspecify.annotations.NullMarked;
