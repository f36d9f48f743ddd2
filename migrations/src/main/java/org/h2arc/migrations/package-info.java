/** The archive's schema as Flyway migrations, and the jOOQ classes generated from it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.migrations;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
