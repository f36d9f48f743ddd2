/**
 * Text files and tables as people save them.
 *
 * <p>{@code Tables} reads any format into an {@code InputTable}: {@code FileBytes} and {@code
 * TextFiles} decode the file, and {@code DelimitedText}, {@code LatexTable} or {@code
 * DescribedTables} find its rows. Every reader of a table then picks its columns with {@code
 * ColumnChooser}. {@code WidthTable} is the reader of equivalent widths; follow it to {@code
 * LineColumn}, {@code WidthColumns} and {@code WidthRowReader}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.table;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
