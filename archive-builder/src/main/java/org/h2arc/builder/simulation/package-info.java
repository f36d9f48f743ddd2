/**
 * Seeded mock observations with a known truth. They share only the line data and the Voigt function
 * with the analysis, so that recovering the truth tests the rest.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.simulation;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
