/**
 * Plots as shapes that a template writes as SVG. Internal to the reader: not part of its interface.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.plot;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
