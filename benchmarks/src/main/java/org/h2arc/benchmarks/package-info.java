/** The measurements of docs/performance.md. */
@NullMarked
package org.h2arc.benchmarks;

import org.jspecify.annotations.NullMarked;
