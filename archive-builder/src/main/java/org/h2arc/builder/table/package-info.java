/** Text files and tables as people save them. */
@NullMarked
package org.h2arc.builder.table;

import org.jspecify.annotations.NullMarked;
