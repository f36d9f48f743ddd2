/** The search in velocity for H2. */
@NullMarked
package org.h2arc.builder.search;

import org.jspecify.annotations.NullMarked;
