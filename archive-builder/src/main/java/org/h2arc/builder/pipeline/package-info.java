/**
 * The stages in the order of the paper: a recipe in, a sightline out.
 *
 * <p>Read {@code Pipeline}, and then what it calls: {@code TableInputs} and {@code SpectralFit},
 * which give each component's {@code Evidence}; {@code Inference}; and {@code Interpretation}.
 * Three classes run the pipeline many times or again: {@code Survey} for a build, {@code
 * Verification} for a check of a stored sightline, and {@code Reruns} for its robustness.
 */
@NullMarked
package org.h2arc.builder.pipeline;

import org.jspecify.annotations.NullMarked;
