/** The reader's addresses. Internal to the reader: not part of its interface. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.route;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
