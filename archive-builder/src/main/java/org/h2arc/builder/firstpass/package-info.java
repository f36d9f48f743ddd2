/**
 * A rough estimate of what each cloud absorbs. It decides masks and blends, and enters no width.
 */
@NullMarked
package org.h2arc.builder.firstpass;

import org.jspecify.annotations.NullMarked;
