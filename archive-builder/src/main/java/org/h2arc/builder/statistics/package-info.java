/** The order statistics and the normal distribution's constants that several stages share. */
@NullMarked
package org.h2arc.builder.statistics;

import org.jspecify.annotations.NullMarked;
