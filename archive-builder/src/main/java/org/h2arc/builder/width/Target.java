package org.h2arc.builder.width;

import org.h2arc.builder.firstpass.Estimate;
import org.h2arc.builder.firstpass.ExpectedLine;
import org.h2arc.store.model.Transition;

/**
 * A line to measure.
 *
 * @param expected before any segment's offset
 * @param width what the first pass expects, in km/s, and the error that all segments should reach
 */
record Target(String component, Transition transition, ExpectedLine expected, Estimate width) {}
