/**
 * Tables for people to read, and the results for programs. Nothing here loads a plotting class.
 *
 * <p>Read {@code Table}, the model of every table for people, and {@code ResultFormat}, which
 * writes one result. {@code PropertiesTable} is the paper's Table 1, and {@code Marks} gives any
 * table its footnotes of caveats.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.artifacts.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
