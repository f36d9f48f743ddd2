/**
 * Tables and arrays, once for HTML, CSV and JSON. Internal to the reader: not part of its
 * interface.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.data;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
