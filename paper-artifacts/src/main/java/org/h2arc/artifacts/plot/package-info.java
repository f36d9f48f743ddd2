/** Panels, text and the three file formats: how a figure is drawn, whatever it shows. */
@NullMarked
package org.h2arc.artifacts.plot;

import org.jspecify.annotations.NullMarked;
