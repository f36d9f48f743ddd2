/** Tables for people to read, and the results for programs. Nothing here loads a plotting class. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
