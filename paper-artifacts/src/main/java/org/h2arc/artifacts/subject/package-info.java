/** What an artifact is about, and the stamp that says where it came from. */
@NullMarked
package org.h2arc.artifacts.subject;

import org.jspecify.annotations.NullMarked;
