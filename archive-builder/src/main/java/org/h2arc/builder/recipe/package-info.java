/** Recipes: TOML and the files that it names, as immutable values. */
@NullMarked
package org.h2arc.builder.recipe;

import org.jspecify.annotations.NullMarked;
