/**
 * The archives being served, followed as builds replace them. Internal to the reader: not part of
 * its interface.
 */
@NullMarked
package org.h2arc.web.served;

import org.jspecify.annotations.NullMarked;
