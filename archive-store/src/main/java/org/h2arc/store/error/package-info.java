/** The one failure that users see. */
@NullMarked
package org.h2arc.store.error;

import org.jspecify.annotations.NullMarked;
