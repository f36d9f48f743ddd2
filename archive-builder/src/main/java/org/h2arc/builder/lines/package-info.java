/** Line data, and the absorption profile of one line. */
@NullMarked
package org.h2arc.builder.lines;

import org.jspecify.annotations.NullMarked;
