/** The archive's schema as Flyway migrations, and the jOOQ classes generated from it. */
@NullMarked
package org.h2arc.migrations;

import org.jspecify.annotations.NullMarked;
