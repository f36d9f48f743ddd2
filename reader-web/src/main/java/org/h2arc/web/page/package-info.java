/**
 * What each page shows; the templates say how. Internal to the reader: not part of its interface.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.page;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
