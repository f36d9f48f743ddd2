/** The figures: what each shows, how it is laid out, and when it cannot be drawn. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.figure;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
