/**
 * What each page shows; the templates say how. Internal to the reader: not part of its interface.
 */
@NullMarked
package org.h2arc.web.page;

import org.jspecify.annotations.NullMarked;
