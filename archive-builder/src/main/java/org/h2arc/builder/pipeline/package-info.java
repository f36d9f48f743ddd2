/** The stages in the order of the paper: a recipe in, a sightline out. */
@NullMarked
package org.h2arc.builder.pipeline;

import org.jspecify.annotations.NullMarked;
