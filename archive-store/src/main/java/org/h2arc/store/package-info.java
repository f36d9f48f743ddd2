/**
 * Writes, opens, checks and hashes archives. The records that they hold are in {@code model}.
 *
 * <p>Read {@code Archive} and {@code ArchiveWriter} first. Between a record and SQL stand {@code
 * Rows}, which {@code SightlineRows} and the other {@code ...Rows} classes fill and read, and which
 * {@code RowHash} hashes. A file is opened through {@code MountedFile}, {@code Guard}, {@code
 * Database} and {@code CheckedReader}, and replaced through {@code BuildLock} and {@code
 * WorkingCopy}. Arrays are kept by {@code BlobStore} and {@code CodedBlob}. {@code Repair} reads a
 * file that the guard refuses.
 */
@NullMarked
package org.h2arc.store;

import org.jspecify.annotations.NullMarked;
