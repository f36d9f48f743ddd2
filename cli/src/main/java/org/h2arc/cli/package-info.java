/** The commands: parse, call, print. */
@NullMarked
package org.h2arc.cli;

import org.jspecify.annotations.NullMarked;
