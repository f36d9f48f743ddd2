/**
 * Likelihoods from the pixels. This package turns a recipe into absorbers, and a fit into what the
 * archive holds; {@code model} predicts the flux, and {@code fit} finds the best fit.
 */
@NullMarked
package org.h2arc.builder.profile;

import org.jspecify.annotations.NullMarked;
