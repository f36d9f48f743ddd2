/** Numbers and users' text, written the same way under every locale and Java release. */
@NullMarked
package org.h2arc.store.text;

import org.jspecify.annotations.NullMarked;
