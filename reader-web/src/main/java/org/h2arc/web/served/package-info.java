/**
 * The archives being served, followed as builds replace them. Internal to the reader: not part of
 * its interface.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.served;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
