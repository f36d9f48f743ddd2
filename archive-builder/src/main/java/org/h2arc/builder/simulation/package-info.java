/**
 * Seeded mock observations with a known truth. They share only the line data and the Voigt function
 * with the analysis, so that recovering the truth tests the rest.
 */
@NullMarked
package org.h2arc.builder.simulation;

import org.jspecify.annotations.NullMarked;
