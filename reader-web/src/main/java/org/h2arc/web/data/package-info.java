/**
 * Tables and arrays, once for HTML, CSV and JSON. Internal to the reader: not part of its
 * interface.
 */
@NullMarked
package org.h2arc.web.data;

import org.jspecify.annotations.NullMarked;
