package org.h2arc.builder.profile.model;

import java.util.function.DoubleFunction;
import org.h2arc.store.model.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A segment, and what is known of it beyond its pixels.
 *
 * @param kernelAtA the line spread at an observed wavelength
 * @param continuum the prior mean at each pixel, in the unit of the flux; none for a flat one
 */
public record Exposure(
    Segment segment, DoubleFunction<Kernel> kernelAtA, double @Nullable [] continuum) {}
