/** The figures: what each shows, how it is laid out, and when it cannot be drawn. */
@NullMarked
package org.h2arc.artifacts.figure;

import org.jspecify.annotations.NullMarked;
