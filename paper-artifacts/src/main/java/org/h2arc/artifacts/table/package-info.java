/** Tables for people to read, and the results for programs. Nothing here loads a plotting class. */
@NullMarked
package org.h2arc.artifacts.table;

import org.jspecify.annotations.NullMarked;
