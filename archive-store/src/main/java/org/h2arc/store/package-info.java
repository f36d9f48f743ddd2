/** What an archive holds, as records; write, open, check, digest and diff. */
@NullMarked
package org.h2arc.store;

import org.jspecify.annotations.NullMarked;
