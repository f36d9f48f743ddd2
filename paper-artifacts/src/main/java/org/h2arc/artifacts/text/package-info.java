/** Text with subscripts and italics, and its safe form in each output language. */
@NullMarked
package org.h2arc.artifacts.text;

import org.jspecify.annotations.NullMarked;
