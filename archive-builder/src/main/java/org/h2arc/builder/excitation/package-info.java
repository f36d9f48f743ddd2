/** What follows from the levels together: the total column and the excitation temperatures. */
@NullMarked
package org.h2arc.builder.excitation;

import org.jspecify.annotations.NullMarked;
