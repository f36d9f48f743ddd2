/** The reader's addresses. Internal to the reader: not part of its interface. */
@NullMarked
package org.h2arc.web.route;

import org.jspecify.annotations.NullMarked;
