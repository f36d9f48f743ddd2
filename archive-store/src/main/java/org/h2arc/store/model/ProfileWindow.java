package org.h2arc.store.model;

import org.h2arc.store.grid.NumericArray;

/**
 * The best-fitting model over consecutive pixels. A segment's windows do not overlap.
 *
 * @param model continuum times absorption, in the segment's flux unit
 * @param residual data less model in units of the scaled error; NaN where the fit left a pixel out
 */
public record ProfileWindow(
    String segment,
    int firstPixel,
    NumericArray model,
    NumericArray residual,
    double chiSquare,
    double degreesOfFreedom) {}
