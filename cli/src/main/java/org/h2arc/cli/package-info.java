/** The commands: parse, call, print. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.cli;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
