/** Numbers for programs to read: typed tables with units, as ECSV, CSV and FITS. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
