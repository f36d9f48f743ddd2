/** From a recipe and its input files to the records of an archive: all of the science. */
@NullMarked
package org.h2arc.builder;

import org.jspecify.annotations.NullMarked;
