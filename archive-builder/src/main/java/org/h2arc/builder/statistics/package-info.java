/** The order statistics and the normal distribution's constants that several stages share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.statistics;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
