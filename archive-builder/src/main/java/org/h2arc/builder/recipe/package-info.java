/**
 * Recipes: TOML and the files that it names, as immutable values.
 *
 * <p>Read {@code Recipe} and its {@code ...Settings} records for what a recipe holds. {@code
 * RecipeReader} makes them, with a {@code ...Reader} for each table. All of these read through
 * {@code RecipeTable} and {@code RecipeValue}, which record each setting for the archive and name
 * the line of a mistake. Files come from an {@code InputSource}. {@code RecipeEdits} and {@code
 * RecipeRelocator} rewrite a recipe's text.
 */
@NullMarked
package org.h2arc.builder.recipe;

import org.jspecify.annotations.NullMarked;
