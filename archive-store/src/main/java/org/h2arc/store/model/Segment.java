package org.h2arc.store.model;

import org.h2arc.store.grid.NumericArray;

/**
 * One detector segment or spectrum file. Wavelengths are pixel centres and strictly increase, with
 * jumps where pixels were cut out. A pixel with no data has NaN flux and error; any other has a
 * positive error.
 *
 * @param name unique within the sightline, and free of the file's name: 1ALIF, or S1, S2 and so on
 * @param inputKey the key of its {@link InputFile}
 * @param fluxUnit empty where unknown
 * @param resolutionKms the full width at half maximum of the line-spread function
 */
public record Segment(
    String name,
    String inputKey,
    String fluxUnit,
    double resolutionKms,
    NumericArray wavelengthA,
    NumericArray flux,
    NumericArray error) {}
