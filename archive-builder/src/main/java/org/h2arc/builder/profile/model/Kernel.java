package org.h2arc.builder.profile.model;

/** The line-spread function at one wavelength. */
public record Kernel(LineSpread shape, double fwhmKms) {}
