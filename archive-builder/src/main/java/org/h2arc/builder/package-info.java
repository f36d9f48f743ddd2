/** From a recipe and its input files to the records of an archive: all of the science. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
