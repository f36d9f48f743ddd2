/** The one way in which the program writes JSON. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.store.json;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
