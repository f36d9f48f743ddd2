/**
 * A rough estimate of what each cloud absorbs. It decides masks and blends, and enters no width.
 *
 * <p>Read {@code FirstPass} first. It adds the segments in an {@code Overview}, fits H2 with {@code
 * LevelFit} and the ions with {@code IonFit}, and returns a {@code RoughCloud}.
 *
 * <p>A threshold that names no source is a choice of this program, and not of the paper. Changing
 * one moves the results of {@code method = "widths"}, which on FUSE spectra must stay those of
 * release 1.0.0.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.h2arc.builder.firstpass;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
