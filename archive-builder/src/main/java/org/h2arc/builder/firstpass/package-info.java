/**
 * A rough estimate of what each cloud absorbs. It decides masks and blends, and enters no width.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.firstpass;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
