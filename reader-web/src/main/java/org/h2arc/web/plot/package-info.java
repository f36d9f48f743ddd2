/**
 * Plots as shapes that a template writes as SVG. Internal to the reader: not part of its interface.
 */
@NullMarked
package org.h2arc.web.plot;

import org.jspecify.annotations.NullMarked;
