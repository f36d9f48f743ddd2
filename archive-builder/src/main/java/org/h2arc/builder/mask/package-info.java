/** Which pixels are not continuum, and why. */
@NullMarked
package org.h2arc.builder.mask;

import org.jspecify.annotations.NullMarked;
