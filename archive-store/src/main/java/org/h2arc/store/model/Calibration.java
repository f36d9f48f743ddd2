package org.h2arc.store.model;

/**
 * What was measured of one region of a segment, and applied there.
 *
 * @param offsetKms observed less expected velocity of its lines
 * @param offsetLines how many lines gave the offset; with none it is borrowed or zero
 * @param noiseFactor what the errors were multiplied by
 */
public record Calibration(
    String segment,
    Interval wavelengthA,
    double offsetKms,
    double offsetErrorKms,
    int offsetLines,
    double noiseFactor) {}
