/**
 * What changed between two versions, from cause to effect, and whether it matters. Read {@code
 * Comparison} first, then {@code RowMatcher}, {@code TableReport} and {@code Wordings}. {@code
 * Rounding} and {@code Additions} decide what a rerun may differ in.
 */
@NullMarked
package org.h2arc.store.diff;

import org.jspecify.annotations.NullMarked;
