/** Which pixels are not continuum, and why. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.mask;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
