/** The reader as a folder of files, made by following its own links. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.web.site;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
