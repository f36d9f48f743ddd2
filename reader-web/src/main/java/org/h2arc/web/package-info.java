/** Pages and JSON, from an archive alone. */
@NullMarked
package org.h2arc.web;

import org.jspecify.annotations.NullMarked;
