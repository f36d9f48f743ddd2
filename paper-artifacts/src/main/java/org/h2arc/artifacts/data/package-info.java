/** Numbers for programs to read: typed tables with units, as ECSV, CSV and FITS. */
@NullMarked
package org.h2arc.artifacts.data;

import org.jspecify.annotations.NullMarked;
