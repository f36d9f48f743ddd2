/** Published values beside recomputed ones, and the one rule that judges them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.claims;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
