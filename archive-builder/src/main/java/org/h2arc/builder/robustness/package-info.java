/** The choices that a referee would question, as changes to a recipe or to its measured lines. */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.robustness;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
