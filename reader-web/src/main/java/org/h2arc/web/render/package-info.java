/** Turns an address into a body, for the server and for the static site alike. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.render;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
