/** What the tests of several modules share. */
@NullMarked
package org.h2arc.testing;

import org.jspecify.annotations.NullMarked;
