/** Likelihood grids to posteriors, under independent, same and increasing Doppler parameters. */
@NullMarked
package org.h2arc.builder.posterior;

import org.jspecify.annotations.NullMarked;
