/** Text with subscripts and italics, and its safe form in each output language. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.text;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
