/** Text files and tables as people save them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
